# Starts the JVM on "$@". The launchers source this with $lib, the folder of the jars, and $cache,
# a folder for the class-data archive. The usual path runs no other program, to start quickly.

if [ -n "$JAVA_HOME" ]; then
  java=$JAVA_HOME/bin/java
  if [ ! -x "$java" ]; then
    echo "edgecover: JAVA_HOME is $JAVA_HOME, which has no bin/java: correct it or unset it" >&2
    exit 1
  fi
elif ! java=$(command -v java); then
  echo "edgecover: Java was not found: install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# In the C locale, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# The JVM's own warnings would otherwise go to standard output.
flags='-XX:+DisplayVMOutputToStderr -Xlog:disable -Xlog:all=warning,cds*=off:stderr -XX:-UsePerfData'
# Moving the class-data archive to a random address would take a third of a short run.
flags="$flags -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:MaxRAMPercentage=75"
# Only G1 puts the module graph into an archive. From Java 19 on, any collector can load it.
dump_flags="$flags -XX:+UseG1GC"

given="$JAVA_OPTS $JDK_JAVA_OPTIONS $JAVA_TOOL_OPTIONS $_JAVA_OPTIONS"
case $given in
  *-XX:+Use*GC*) dump_flags=$flags ;;
  *) flags="$flags -XX:+UseSerialGC" ;;
esac
# The data are a few long-lived arrays, so a small young generation leaves the heap to them.
case $given in
  *-Xm[nsx]* | *RAM* | *HeapSize*) flags="$flags -XX:NewRatio=7" ;;
  *) flags="$flags -Xms256m -Xmn48m" ;;
esac
huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $huge_pages ] && read -r huge_pages <$huge_pages; then
  case $huge_pages in
    *'[never]'*) ;;
    *) flags="$flags -XX:+UseTransparentHugePages" ;;
  esac
fi

for jar in "$lib"/edgecover-cli*.jar; do :; done
# One archive for each installation and JVM. It is a static one: Java 17's dynamic archives leave
# out picocli's classes. A failed dump leaves only the stamp, so that it is not tried on every run.
shared=$cache$jar$java
set -f

dump_classes() {
  "$java" $flags "-XX:DumpLoadedClassList=$shared/$$.list" -cp "$lib/*" org.edgecover.cli.Rehearsal &&
    "$java" $dump_flags -Xshare:dump "-XX:SharedClassListFile=$shared/$$.list" \
      "-XX:SharedArchiveFile=$shared/$$.jsa" -cp "$lib/*" &&
    mv -f "$shared/$$.jsa" "$shared/classes.jsa"
  rm -f "$shared/$$.list" "$shared/$$.jsa"
}

has_time_of() {
  [ -f "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]
}

if ! has_time_of "$java" "$shared/java.time" || ! has_time_of "$jar" "$shared/jar.time"; then
  if mkdir -p "$shared" 2>/dev/null && [ -w "$shared" ]; then
    rm -f "$shared/classes.jsa"
    dump_classes </dev/null >/dev/null 2>&1
    touch -r "$java" "$shared/java.time"
    touch -r "$jar" "$shared/jar.time"
  fi
fi

if [ -t 2 ] && [ -f /dev/stdout ]; then
  flags="$flags -Dedgecover.terminal=own"
elif [ -t 2 ]; then
  flags="$flags -Dedgecover.terminal=true"
fi
set -- $JAVA_OPTS -cp "$lib/*" org.edgecover.cli.Main "$@"
if [ -f "$shared/classes.jsa" ]; then
  set -- "-XX:SharedArchiveFile=$shared/classes.jsa" "$@"
fi
exec "$java" $flags "$@"
