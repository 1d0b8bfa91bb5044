# Brings a checkout's jar up to date. The launcher reads this file in a subshell, with its variables
# and functions set, no input, and all output on standard error.

lock=$target/alces.lock

# The lock is a symbolic link to its holder's process number, which is made in one step.
take_lock() {
  waited=0
  until ln -s $$ "$lock" 2>/dev/null; do
    holder=$(readlink "$lock") || {
      [ $((waited += 1)) -lt 100 ] || fail "cannot create $lock" "remove it, or free some space"
      continue
    }
    if [ "$holder" = $$ ] || [ $waited -ge 900 ] || ! kill -0 "$holder" 2>/dev/null; then
      [ "$(readlink "$lock")" = "$holder" ] && rm -f "$lock"
    else
      [ $waited -gt 0 ] || echo "alces: waiting for another build"
      waited=$((waited + 1))
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 2' HUP INT TERM
}

build_jar() {
  command -v mvn >/dev/null || fail "cannot find mvn, to build Alces" "install Maven 3.8 or later"
  echo "alces: building $jar"
  # A process that runs the old jar keeps it, since the new one is another file.
  rm -f "$jar"
  : >"$started"
  # Some versions of Maven write a terminal's reset code even in batch mode.
  export MAVEN_OPTS="-Djansi.noreset=true $MAVEN_OPTS"
  (cd "$root" && mvn -B -q -Dquick -Djar-only -Dmaven.test.skip -pl cli -am package) ||
    fail "the build failed" "see Maven's messages above; Alces needs JDK 17 or later"
  # A source that was saved during the build is then newer than the jar.
  touch -r "$started" "$jar"
  rm -f "$started"
}

if ! mkdir -p "$target" 2>/dev/null || [ ! -w "$target" ]; then
  fail "cannot build in $target" "run alces once as a user who may write there"
fi
take_lock
jar_is_current || build_jar
