# Adds the entry for this jar and this JVM to the folder $cache. launch.sh reads this file in a
# subshell. Without an archive Alces only starts more slowly, so a failure here is silent. Status 2
# ends the launcher too.

unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS

case $("$java" -fullversion 2>&1) in
  *'version "'[1-9][!0-9]* | *'version "'1[0-6][!0-9]*) fail "$java is too old" "$need_java" ;;
esac
[ -n "$cache" ] || exit 1
exec >/dev/null 2>&1
if [ -n "$private" ]; then
  umask 077
  chmod 700 "$cache" || exit 1
fi

jar=$(cd -P "${jar%/*}" && pwd)/${jar##*/}
entry=$cache/$(printf '%s\n' "$jar" "$java" | cksum | tr ' ' -).cds

# Whoever finds the lock taken runs without an archive, and need not wait.
lock=$entry.lock
find "$lock" -prune -mmin +10 -exec rmdir {} +
mkdir -p "$cache" && mkdir "$lock" || exit 1
trap 'rmdir "$lock"' EXIT
trap 'exit 2' HUP INT TERM
(find_entry "$cache") && exit 0

for old in "$cache"/*.cds; do
  [ -d "$old.lock" ] || { records "$old/jar" "$old/jar" && records "$old/java" "$old/java"; } ||
    rm -rf "$old"
done
rm -rf "$entry"
mkdir "$entry" && ln -s "$jar" "$entry/jar" && ln -s "$java" "$entry/java" || exit 1
touch -r "$jar" "$entry/jar.stamp" && touch -r "$java" "$entry/java.draft" || exit 1

# JDK 17 archives no class from a jar whose path a URL must escape, so a copy takes its place.
is_plain() {
  [ -z "$(printf %s "$1" | LC_ALL=C tr -d 'A-Za-z0-9/._+@-')" ]
}
if ! is_plain "$jar" && is_plain "$cache"; then
  cp "$jar" "$entry/copy.jar" || exit 1
  jar=$entry/copy.jar
fi

echo 'take(3, primes)' | (
  cd -P "$examples" &&
    "$java" -XX:-UsePerfData -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xshare:off \
      "-XX:DumpLoadedClassList=$entry/loaded" -cp "$jar" dev.alces.cli.internal.Rehearsal \
      "$launcher/rehearsal.txt"
)
# A class with a source was made by the rehearsal, and is in no jar.
sed -e '/ source: /d' -e 's/ id: [0-9]*$//' "$entry/loaded" >"$entry/classes"
# If this JVM cannot make an archive, an entry without one saves trying again.
"$java" -XX:-UsePerfData -Xshare:dump "-XX:SharedClassListFile=$entry/classes" \
  "-XX:SharedArchiveFile=$entry/classes.jsa" -cp "$jar" || rm -f "$entry/classes.jsa"
rm -f "$entry/loaded" "$entry/classes"

# No launcher takes the entry until it has both stamps.
mv "$entry/java.draft" "$entry/java.stamp" || exit 1
