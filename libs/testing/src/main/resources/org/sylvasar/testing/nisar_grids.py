"""Writes NISAR products of 40 x 50 pixels of 20 m, whose first centre is (500010, 5999990) in UTM zone 33 north.

Each image is 100 row + col times the factor below. The incidence angle at height 0 is 30 + col / 10 degrees.
"""
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal

gdal.UseExceptions()
ROWS, COLS = 40, 50
PRODUCTS = {
    "gslc.h5": ("GSLC", {"VV": 1 + 2j, "VH": 3 - 4j}),
    "quad.h5": ("GCOV", {"HHHH": 1, "HVHV": 2, "VVVV": 3, "HHHV": 4 + 5j, "HHVV": 6 + 7j, "HVVV": 8 + 9j}),
    "dual.h5": ("GCOV", {"VVVV": 1, "VHVH": 2, "VHVV": 3 + 4j}),
    "powers.h5": ("GCOV", {"HHHH": 1, "HVHV": 2}),
    "compact.h5": ("GSLC", {"RH": 1j, "RV": 1j}),
}


def put(group: gdal.Group, name: str, values: np.ndarray) -> None:
    kind = gdal.GDT_CFloat32 if values.dtype.kind == "c" else gdal.GDT_Float32 if values.ndim > 1 else gdal.GDT_Float64
    dimensions = [group.CreateDimension(f"{name}{i}", None, None, size) for i, size in enumerate(values.shape)]
    chunks = ["COMPRESS=DEFLATE", "BLOCKSIZE=" + ("2,2,2" if values.ndim == 3 else "16,32")] if values.ndim > 1 else []
    group.CreateMDArray(name, dimensions, gdal.ExtendedDataType.Create(kind), chunks).Write(values)


def write(path: Path, kind: str, images: dict[str, complex]) -> None:
    file = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    product = file.GetRootGroup().CreateGroup("science").CreateGroup("LSAR").CreateGroup(kind)
    grids = product.CreateGroup("grids").CreateGroup("frequencyA")
    row, col = np.mgrid[:ROWS, :COLS].astype("f8")
    for name, factor in images.items():
        put(grids, name, (100 * row + col) * factor)
    put(grids, "xCoordinates", 500010 + 20 * col[0])
    put(grids, "yCoordinates", 5999990 - 20 * row[:, 0])
    put(grids, "projection", np.array([32633.0]))
    put(grids, "centerFrequency", np.array([1.2575e9]))
    cubes = product.CreateGroup("metadata").CreateGroup("radarGrid")
    heights, nodes = np.array([-1500.0, -1000, -500, 0, 500]), np.array([-10.0, 25, 60])
    put(cubes, "heightAboveEllipsoid", heights)
    put(cubes, "xCoordinates", 500010 + 20 * nodes)
    put(cubes, "yCoordinates", 5999990 - 20 * nodes)
    put(cubes, "incidenceAngle", 30 + heights[:, None, None] / 500 + np.tile(nodes / 10, (3, 1)))


for file_name, (product_type, factors) in PRODUCTS.items():
    write(Path(sys.argv[1]) / file_name, product_type, factors)
