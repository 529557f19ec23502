image: yard.png
mode: trinary
resolution: 0.1
origin: [-11.0, -8.0, 0.0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.19
