#!/bin/sh
# Makes the files in this folder, with ffmpeg. The tests only read them.
set -e
cd "$(dirname "$0")"
make() { ffmpeg -v error -y "$@"; }
plain='-fflags +bitexact -flags +bitexact'

# Frame N shows N + 1 in binary, as eight 20 px bars across the upper half, lowest bit first: white for 1, blue for 0.
# The lower half is clear.
numbered() {
  bit='255*mod(floor((N+1)/pow(2,floor(X/20))),2)'
  echo "nullsrc=s=160x90:r=$1:d=$2,format=gbrap,geq=r='$bit':g='$bit':b=255:a='255*lt(Y,44)'"
}
make -f lavfi -i "$(numbered 30 4)" -c:v libvpx-vp9 -pix_fmt yuva420p -g 30 $plain numbered.webm
make -f lavfi -i "$(numbered 25 1)" -f lavfi -i sine=d=1 -c:v libvpx -pix_fmt yuva420p -auto-alt-ref 0 \
  -c:a libopus -b:a 8k $plain vp8-sound.webm

# A still picture, whose alpha rises from left to right.
make -f lavfi -i "nullsrc=s=128x72:r=10:d=4,format=gbrap,geq=r=40:g=200:b=90:a='2*X'" -c:v libvpx-vp9 \
  -pix_fmt yuva420p -lossless 1 $plain soft.webm

red='-f lavfi -i color=red:s=64x48:r=30000/1001:d=0.2'
make $red -c:v libvpx-vp9 $plain opaque.webm
make $red -c:v libvpx-vp9 $plain -f webm - >streamed.webm
make $red -c:v libaom-av1 $plain av1.webm
make $red -c:v libx264 $plain h264.mp4
make $red -c:v libx265 -x265-params log-level=none:info=0 $plain hevc.mp4
make $red -frames:v 1 -c:v prores_ks -profile:v 4444 $plain prores.mov
make -f lavfi -i sine=d=0.1 -c:a libopus $plain sound-only.webm
