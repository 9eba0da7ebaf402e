# Sourced by releng/quick: runs Equinox on the target's jars and on the classes compiled last.

# The target's jars as bundles. Tycho keeps a wrapped jar beside the plain one, once for each set of instructions that
# has reached it, so the right one is told by its symbolic name.
target_bundles() {
  target_jars | while read -r jar; do
    pin=$(basename "$(dirname "$(dirname "$jar")")")
    name=$(sed -n "/<artifactId>$pin</,/<\/location>/s/^Bundle-SymbolicName: //p" "$target")
    if [ -n "$name" ]; then
      jar=$(ls -t "${jar%/*}"/bnd-*/*.jar | while read -r wrapped; do
        ! unzip -p "$wrapped" META-INF/MANIFEST.MF | tr -d '\r' | grep -q -x "Bundle-SymbolicName: $name" || echo "$wrapped"
      done | head -n 1)
      [ -n "$jar" ] || { echo "quick: $name is not wrapped yet; run ./mvnw -pl bundles/org.momip.core package" >&2; exit 2; }
    fi
    echo "$jar"
  done
}

# stage MODULE: copies it into $stage as a bundle, so that compiling again does not disturb a running workbench.
stage() {
  name=$(basename "$1")
  compiled=$classes/$name
  [ -d "$compiled" ] || compiled=$1/target/classes
  [ -d "$compiled" ] || { echo "quick: leaving out $name, which is not compiled" >&2; return; }
  copy=$stage/bundles/$name
  mkdir -p "$copy"
  cp -R "$compiled/." "$copy"
  for entry in "$1"/*; do
    case ${entry##*/} in
      target) ;;
      src | src-gen) (cd "$entry" && tar -c -f - --exclude '*.java' .) | tar -x -f - -C "$copy" ;;
      *) cp -R "$entry" "$copy" ;;
    esac
  done
  [ ! -d "$1/target/natives" ] || cp -R "$1/target/natives/." "$copy"
  [ "$name" != org.momip.ui.wizards ] || { mkdir -p "$copy/examples" && cp "$root"/examples/*.* "$copy/examples"; }
  [ "$name" != org.momip.ui.help ] || cp -R "$root/docs" "$copy"
  # Only Maven turns @Component into XML.
  if [ -d "$1/target/classes/OSGI-INF" ]; then
    cp -R "$1/target/classes/OSGI-INF" "$copy"
    { grep . "$1/META-INF/MANIFEST.MF"; echo 'Service-Component: OSGI-INF/*.xml'; } >"$copy/META-INF/MANIFEST.MF"
  fi
}

# stage_workbench [MODULE...]: makes $stage, with every bundle, these modules and a configuration.
stage_workbench() {
  listing=$tools/target.bundles
  if [ ! -s "$listing" ] || [ -n "$(find "$target" -newer "$listing")" ]; then
    mkdir -p "$tools"
    target_bundles >"$listing.new"
    mv "$listing.new" "$listing"
  fi
  mkdir -p "$classes"
  stage=$(mktemp -d "$classes/run.XXXXXX")
  trap 'rm -rf "$stage"' EXIT
  for module in "$root"/bundles/org.momip.* "$@"; do stage "$module"; done
  mkdir "$stage/configuration"
  {
    echo "osgi.framework=file:$(grep /org.eclipse.osgi/ "$listing")"
    echo "osgi.bundles.defaultStartLevel=4"
    printf 'osgi.bundles='
    { grep -v -E '/org.eclipse.osgi/|equinox.(launcher|simpleconf|frameworkadmin|p2.(director|touchpoint|publisher))|compatibility.state' "$listing"
      ls -d "$stage"/bundles/*; } |
      sed -E 's|^|reference:file:|; /felix.scr|equinox.(common|event)/s/$/@2:start/; /core.runtime/s/$/@start/' |
      paste -s -d , -
  } >"$stage/configuration/config.ini"
}

# equinox RUNNER ARGUMENT...: RUNNER is exec or exec_with_display. A signal is passed on, and $stage is then removed.
equinox() {
  runner=$1
  shift
  first_thread=
  [ "$(uname -s)" != Darwin ] || first_thread=-XstartOnFirstThread
  ("$runner" "$java" -ea -XX:TieredStopAtLevel=1 -XX:+UseSerialGC $first_thread -Djava.awt.headless=true \
    -Dshut.up.ojAlgo=true -Dmomip.root="$root" ${MOMIP_OPTS:-} -jar "$(grep /org.eclipse.equinox.launcher/ "$listing")" \
    -install "$stage" -configuration "$stage/configuration" -consoleLog "$@") &
  trap 'kill $! 2>/dev/null; wait; exit 3' HUP INT TERM
  wait $!
}

# workbench_tests MODULE PATTERN
workbench_tests() {
  tests=$(cd "$1/src" && find . -name '*Test.java' | sed 's|^\./||; s|\.java$||; s|/|.|g' | grep -E "$2" | sort | paste -s -d , -)
  [ -n "$tests" ] || { echo "quick: no test class matches $2" >&2; exit 2; }
  MOMIP_OPTS="${MOMIP_OPTS:-} -Dmomip.test.bundle=${1##*/} -Dmomip.test.classes=$tests"
  stage_workbench "$root/tests/org.momip.testing" "$1"
  equinox exec_with_display -application org.momip.testing.quick -data "$stage/workspace"
}

# ide WORKSPACE [ARGUMENT...]
ide() {
  require_gtk
  stage_workbench
  product=
  [ ! -d "$stage/bundles/org.momip.ui.product" ] || product="-product org.momip.ui.product.ide"
  equinox exec -application org.eclipse.ui.ide.workbench $product -data "$@"
}
