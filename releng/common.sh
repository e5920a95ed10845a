# Shared by ./specwright and releng/verify, which set $root to the checkout first.

builds=$root/.specwright-build

# Prints a checksum of everything that goes into the product.
source_hash() {
  (
    cd "$root" &&
      find pom.xml mvnw .mvn bundles docs features releng target-platform \
        \( -name target -o -name bin -o -name src_test -o -name pom.tycho -o \( -name '.*' ! -name .mvn \) \) -prune -o -type f -exec cksum {} + |
      LC_ALL=C sort | cksum | cut -d ' ' -f 1
  )
}

# Waits for any other build in this checkout. The lock is held until descriptor 9 closes.
lock_build() {
  mkdir -p "$builds" && exec 9>"$builds/lock" || return
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open my $lock, ">&=", 9 or die $!; flock $lock, 2 or die $!'
  fi
}

# Copies the product just built to $builds/$1, where later builds do not pull it from under a running program.
keep_product() {
  [ ! -d "$builds/$1" ] || return 0
  launcher=$(find "$root/releng/org.specwright.product/target/products" -type f -name specwright)
  [ -f "$launcher" ] || return
  rm -rf "$builds/new"
  cp -Rp "$(dirname "$launcher")" "$builds/new" && touch "$builds/new" && mv "$builds/new" "$builds/$1" || return
  ls -t "$builds" | grep '^[0-9]' | tail -n +4 | while read -r old; do rm -rf "${builds:?}/$old"; done
}

# A build is too short to repay the optimising compiler.
maven() {
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" ./mvnw -B -ntp "$@" </dev/null 9>&-)
}
