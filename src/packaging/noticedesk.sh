#!/bin/sh
# jpackage's own launcher first asks dpkg which package it belongs to, which delays every start.
# The quick compiler alone starts sooner, and is ample for an editor.
lib=/opt/noticedesk/lib
exec "$lib/runtime/bin/java" -XX:SharedArchiveFile="$lib/app/noticedesk.jsa" -XX:TieredStopAtLevel=1 '-Xlog:cds*=off' \
    -jar "$lib/app/noticedesk.jar" "$@"
