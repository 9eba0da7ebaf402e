# Sourced by the momip script, which sets $root, $app, $products and, if the IDE is wanted, $ide: builds what is wanted
# when its sources have changed.

# is_current STAMP IGNORED PATH...
# One find, since every run comes through here. A source folder's own time tells of a deleted file; the build itself
# writes into the folders above those.
is_current() {
  stamp=$1
  ignored=$2
  shift 2
  [ -f "$stamp" ] && [ -z "$(
    cd "$root" && find pom.xml .mvn/* "$@" \
      \( -name target -o -name src-gen -o -name '.*' -o -name pom.tycho -o -name '*~' -o -path "$ignored" \) -prune -o \
      \( -type f -o -path '*/src/*' -o -path '*/META-INF/*' \) -newer "$stamp" -print
  )" ]
}

is_built() {
  is_current "$app/built" 'bundles/org.momip.ui.*' bundles releng &&
    { [ -z "$ide" ] || is_current "$products/built" '' bundles features releng examples docs; }
}

# The lock is a symbolic link to its owner's process id, because making a link is atomic and flock is not everywhere.
lock() {
  waiting=
  until ln -s $$ "$lock" 2>/dev/null; do
    owner=$(readlink "$lock") || owner=
    if [ -n "$owner" ] && ! kill -0 "$owner" 2>/dev/null && mkdir "$lock.$owner" 2>/dev/null; then
      # The owner was killed. The folder lets only one of those who wait remove its lock.
      [ "$(readlink "$lock")" != "$owner" ] || rm -f "$lock"
      rmdir "$lock.$owner"
      continue
    fi
    [ -n "$waiting" ] || echo "momip: waiting for the build of process $owner, which holds $lock" >&2
    waiting=yes
    sleep 1
  done
}

show_cause() {
  echo "momip: the build failed:"
  # The compiler's faults are warnings to Maven, followed by the source line and the reason.
  cause=$(awk '
    /^\[(ERROR|FATAL)\] *(To see the full|Re-run Maven|$)/ && shown { exit }
    /^\[(ERROR|FATAL)\]|^\[WARNING\] .*\.java:/ { inside = 1; shown = 1; print; next }
    /^\[/ { inside = 0 }
    inside' "$log" | head -n 30)
  if [ -n "$cause" ]; then printf '%s\n' "$cause"; else tail -n 30 "$log"; fi
  echo "momip: the whole log is $log"
}

build() {
  require_jdk
  # Not under target/, which the build deletes.
  lock=$root/.tools/build.lock
  log=$root/.tools/build.log
  if ! mkdir -p "$root/.tools" 2>/dev/null || [ ! -w "$root/.tools" ]; then
    echo "momip: a build is needed, but $root is not writable" >&2
    exit 1
  fi
  trap 'exit 3' HUP INT TERM
  lock
  trap 'rm -f "$lock"' EXIT
  if ! is_built; then
    set -- --projects releng/org.momip.launcher
    if [ -n "$ide" ]; then
      set -- --activate-profiles product --projects releng/org.momip.launcher,releng/org.momip.products
      echo "momip: building the IDE, which takes a few minutes" >&2
    elif [ -f "$app/built" ]; then
      echo "momip: the sources have changed; building, which takes about a minute" >&2
    else
      echo "momip: building; the first build downloads its tools and takes a few minutes" >&2
    fi
    # Clean, so that nothing of an older build lives on. In the background, or a signal would wait for Maven.
    (cd "$root" && exec ./mvnw --batch-mode --no-transfer-progress clean package "$@" --also-make) \
      </dev/null >"$log" 2>&1 &
    maven=$!
    trap 'kill "$maven" 2>/dev/null; wait "$maven" || :; exit 3' HUP INT TERM
    if ! wait "$maven"; then
      show_cause >&2
      exit 1
    fi
    [ -z "$ide" ] || touch -r "$app/built" "$products/built"
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}
