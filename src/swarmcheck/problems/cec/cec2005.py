"""The shifts and matrices of CEC 2005 that a paper.yaml may name."""

CHECKSUMS = {
    "data_2005/data_ackley.txt": "cbd948064b6dd1f8",
    "data_2005/data_griewank.txt": "ef9cb22d88844ee0",
    "data_2005/data_sphere.txt": "911619911701cf37",
    "data_2005/ackley_M_D30.txt": "e5fcb1ef962aeb19",
    "data_2005/griewank_M_D30.txt": "4b99f3e6dc75cb2e",
}
