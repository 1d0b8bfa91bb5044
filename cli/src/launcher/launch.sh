# What the two shell launchers share. They set these variables, and then read this file:
#   launcher   the folder of this file
#   jar        the command and its libraries, in one jar
#   examples   the folder of examples
#   private    not empty if the cache lies where others might write
# When the class archive is there, the only program that a launcher runs is java.

fail() {
  printf 'alces: error: %s\n  fix: %s\n' "$1" "$2" >&2
  exit 2
}

need_java="install Java 17 or later, and put it on the PATH or set JAVA_HOME to it"
if [ -n "$JAVA_HOME" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java" "$need_java"
else
  java=$(command -v java) || fail "cannot find java" "$need_java"
fi
case $java in /*) ;; *) java=$PWD/$java ;; esac

# In the C locale, which is also what a missing locale means, the JVM would lose each character
# beyond ASCII of an argument or a file's name.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *[Uu][Tt][Ff]*8*)
    if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
      export LC_ALL=C.UTF-8
    fi
    ;;
  *) [ -z "$(locale 2>&1 >/dev/null)" ] || export LC_ALL=C.UTF-8 ;;
esac

chosen="$ALCES_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS"

is_own() {
  [ -O "$1" ] && [ ! -L "$1" ]
}

# An entry of a cache is a folder with the class archive for one jar on one JVM. For each of the two
# it has a link to the file, and a stamp with the date that the file had.
records() {
  [ "$1" -ef "$2" ] && [ -f "$1.stamp" ] && [ ! "$1.stamp" -nt "$2" ] && [ ! "$1.stamp" -ot "$2" ]
}

# Sets entry to the one in this cache that fits, if there is one.
find_entry() {
  for entry in "${1:-/dev/null}"/*.cds; do
    [ -z "$private" ] || is_own "$entry" || continue
    records "$entry/jar" "$jar" && records "$entry/java" "$java" && return 0
  done
  entry=
  return 1
}

# Sets entry from this cache, and adds the entry first if need be. An empty name means no cache.
use_cache() {
  case $chosen in *-Xshare:off*) return ;; esac
  find_entry "$1" && return
  (cache=$1 && . "$launcher/archive.sh") </dev/null
  [ $? -lt 2 ] || exit 2
  find_entry "$1"
}
entry=

launch() {
  if [ -n "$entry" ] && [ -f "$entry/copy.jar" ]; then
    jar=$entry/copy.jar
  fi
  set -f
  # shellcheck disable=SC2086
  set -- $ALCES_OPTS -cp "$jar${ALCES_CLASSPATH:+:$ALCES_CLASSPATH}" dev.alces.cli.Main "$@"
  if [ -n "$entry" ] && [ -s "$entry/classes.jsa" ]; then
    set -- -Xshare:auto "-XX:SharedArchiveFile=$entry/classes.jsa" "$@"
  fi
  huge_pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $huge_pages ] && read -r modes <$huge_pages; then
    case $modes in
      *'[always]'* | *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;;
    esac
  fi
  case $chosen in
    *-Xm[sx]* | *HeapSize* | *RAM* | *ZGC*) ;;
    *) set -- "@$launcher/heap.options" "$@" ;;
  esac
  case $chosen in
    *-XX:+Use*GC | *-XX:+Use*GC[!A-Za-z]*) ;;
    *) set -- "@$launcher/collector.options" "$@" ;;
  esac
  exec "$java" "@$launcher/jvm.options" "$@"
}
