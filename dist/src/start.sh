# The end of both launchers, which set root, java, classes and archive.
options="@$root/experiments/src/main/resources/org/cutlab/experiments/jvm.options"
quiet='-Xlog:cds=off -Xlog:cds+dynamic=off'

# Java does not follow TMPDIR. Where this folder does not serve, CutLab looks for another.
temp=${TMPDIR:-/tmp}
[ -d "$temp" ] && [ -w "$temp" ] || temp=/tmp

# An archive of the classes lets Java start sooner. It is made once, and Java passes over one that no longer fits.
if [ ! -e "$archive" ] && [ -w "$(dirname "$archive")" ]; then
    # shellcheck disable=SC2086
    "$java" "$options" $quiet -Djava.io.tmpdir="$temp" -XX:+UseSerialGC -XX:ArchiveClassesAtExit="$archive.$$" -cp "$classes" \
        org.cutlab.experiments.internal.cli.Rehearsal </dev/null >/dev/null 2>&1 || true
    mv -f "$archive.$$" "$archive" 2>/dev/null || : >"$archive"
fi

# shellcheck disable=SC2086 # JAVA_OPTS holds several words.
exec "$java" "$options" $quiet -Djava.io.tmpdir="$temp" -XX:+UseSerialGC -XX:SharedArchiveFile="$archive" ${JAVA_OPTS:-} \
    -cp "$classes" org.cutlab.experiments.internal.cli.Main "$@"
