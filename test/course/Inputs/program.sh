#!/bin/sh
# program.sh NAME [ARGUMENT...] runs a course program, building it first if no other test has.
set -eu
name=$1
shift
program=$COURSE_PROGRAMS/$name
if [ ! -x "$program" ]; then
  mkdir -p "$COURSE_PROGRAMS"
  (
    flock 9
    [ -x "$program" ] ||
      "$SALC" -O2 -Werror "$COURSE_SOURCES/$name.s" "$COURSE_SOURCES"/lib/*.s -o "$program"
  ) 9>"$program.lock"
fi
exec "$program" "$@"
