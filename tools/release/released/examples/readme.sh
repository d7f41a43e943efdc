ubi demo
ubi info ubi-demo.bin
head -c 700000 /dev/urandom > zImage
ubi update ubi-demo.bin kernel zImage
ubi rsvol ubi-demo.bin kernel --size 1MiB
ubi update ubi-demo.bin kernel zImage
ubi check ubi-demo.bin
