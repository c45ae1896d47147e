package org.noticedesk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.noticedesk.check.Report;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Document;

class ArchitectureTest {
    private static final List<List<String>> LAYERS = List.of(
            List.of("text"),
            List.of("syntax"),
            List.of("geo", "antenna", "letters"),
            List.of("spec"),
            List.of("model"),
            List.of("records"),
            List.of("propagation"),
            List.of("check"),
            List.of("agreement"),
            List.of("exchange"),
            List.of("storage"),
            List.of("cli", "ui"));
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.noticedesk");

    @Test
    void eachPackageUsesOnlyThoseAboveIt() {
        for (int level = 0; level < LAYERS.size(); level++) {
            for (String name : LAYERS.get(level)) {
                String[] barred = LAYERS.subList(level, LAYERS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.noticedesk." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.noticedesk." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void noFindingRestsOnTheReach() {
        noClasses()
                .that()
                .resideInAPackage("org.noticedesk.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.noticedesk.propagation..", "org.noticedesk.agreement..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.noticedesk.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void nothingCanOpenANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAnyPackage("java.net..", "javax.net..")
                        .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(java.net.URI.class))))
                .check(PRODUCT);
    }

    @Test
    void theWindowsClassesAndPackagesDependOneWay() {
        SliceAssignment byClass = new SliceAssignment() {
            @Override
            public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().equals("org.noticedesk.ui")
                        ? SliceIdentifier.of(type.getName().split("\\$", -1)[0])
                        : SliceIdentifier.ignore();
            }

            @Override
            public String getDescription() {
                return "the classes of the window";
            }
        };
        SlicesRuleDefinition.slices()
                .assignedFrom(byClass)
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
        SlicesRuleDefinition.slices()
                .matching("org.noticedesk.ui.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void jobsAndDialogsCommitOnlyThroughTheDesk() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Desk.class)
                .should()
                .callMethod(Document.class, "replace", Report.class, int.class)
                .orShould()
                .callMethod(Document.class, "replace", NoticeFile.class, int.class)
                .check(PRODUCT);
    }
}
