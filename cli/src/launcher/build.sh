# Brings the jar and its class-data-sharing archive up to date. The launcher reads this file in a
# subshell, with its variables and functions set, no input, and all output on standard error.

lock=$target/alces.lock
# Dated at the start of a build, and left behind by one that did not finish.
started=$target/alces.started

fail() {
  echo "alces: error: $1"
  echo "  fix: $2"
  exit 2
}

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
  rm -f "$ready" "$archive" "$jar"
  : >"$started"
  # Some versions of Maven write a terminal's reset code even in batch mode.
  export MAVEN_OPTS="-Djansi.noreset=true $MAVEN_OPTS"
  (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip -pl cli -am package) ||
    fail "the build failed" "see Maven's messages above; Alces needs JDK 17 or later"
  # A source that was saved during the build is then newer than the jar.
  touch -r "$started" "$jar"
  rm -f "$started"
}

# Prints the classes that a run loads from the JDK and the jar, without their numbers in that run.
classes_of() {
  "$java" -XX:+UseSerialGC -Xshare:off "-XX:DumpLoadedClassList=$archive.run" \
    -cp "$jar" dev.alces.cli.Main "$@" >/dev/null 2>&1
  sed -e '/ source: /d' -e 's/ id: [0-9]*$//' "$archive.run"
}

# Without an archive Alces only starts more slowly, so a failure here is no error.
build_archive() {
  rm -f "$ready" "$archive"
  examples=$root/examples
  {
    classes_of run "$examples/equations/sieve.eqn" -e 'nth(1000, primes)' -e 'take(3, primes)'
    echo 'derive[(times x x); x]' | classes_of run "$examples/equations/derivative.eqn" --timeout 60
    classes_of run "$examples/equations/lambda.eqn" -e 'normal((two two))'
    classes_of run "$examples/equations/up-and-down.eqn" --format json -e '{"symbol": "nil"}'
    classes_of run "$examples/rec/queens.rec" --stats
    classes_of run "$examples/wolfram/chemistry.wl"
    classes_of run "$examples/endymion/control.edy"
    classes_of run "$examples/elan/jugs.eln" -n 9 -e '[measure(4)](jugs(3, 5))' -e 'jugs(1, 2)'
    classes_of run "$examples/elan/change.eln" -e '[iterate*(exchange)](coin(1) & coin(1))'
    classes_of run "$examples/equations/fibonacci.eqn" --max-steps 9999 -e 'fib(100)' -e 'fibs'
  } 2>/dev/null | awk '!seen[$0]++' >"$archive.classes"
  "$java" -Xshare:dump "-XX:SharedClassListFile=$archive.classes" \
    "-XX:SharedArchiveFile=$archive.new" -cp "$jar" >/dev/null 2>&1 &&
    mv -f "$archive.new" "$archive"
  rm -f "$archive.run" "$archive.classes" "$archive.new"
  echo "$(cd -P "$target" && pwd)/alces.jar" >"$ready"
}

if ! mkdir -p "$target" 2>/dev/null || [ ! -w "$target" ]; then
  jar_is_current && exit 0
  fail "cannot build in $target" "run alces once as a user who may write there"
fi
take_lock
if [ -e "$started" ] || ! jar_is_current; then
  build_jar
fi
archive_is_current || build_archive
