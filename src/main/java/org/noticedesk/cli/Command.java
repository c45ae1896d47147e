package org.noticedesk.cli;

/** One command. Its flags, output and exit statuses are a promise to users' scripts. */
interface Command {
    void declare(Arguments arguments);

    int run(Arguments arguments, Console console);
}
