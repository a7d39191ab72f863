# mip-arcflow beside colgen on public files with fixed sizes, which are not shipped. results/public/comparison.csv names the 69.
# Put them under runs/instances/public, in its folders.
instances:
  - ../runs/instances/public/bpplib/[FHNSW]*.txt
  - ../runs/instances/public/{alvarez2002,beasley1985,cintra2008,cintra2008_1bintype}/*_items.csv
solvers: [mip-arcflow, colgen]
variants: [ff]
timeLimit: 5
memoryLimit: 2048
