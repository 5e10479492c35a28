package org.sylvasar.raster;

import org.sylvasar.contracts.scene.RasterSource;
import org.sylvasar.raster.input.InputFiles;
import org.sylvasar.raster.source.ConstantReader;
import org.sylvasar.raster.source.ScaledReader;
import org.sylvasar.raster.stored.RawRuns;
import org.sylvasar.raster.tiff.TiffFile;

/** Opens the rasters that a scene refers to. */
public final class Rasters {
    private Rasters() {}

    /** The caller closes the reader. */
    public static RasterReader open(RasterSource source, InputFiles files) {
        return switch (source) {
            case RasterSource.Constant constant -> new ConstantReader(constant.value());
            case RasterSource.Scaled scaled -> new ScaledReader(open(scaled.source(), files), scaled.factor());
            case RasterSource.Raw raw -> RawRuns.reader(raw, files.get(raw.file()));
            case RasterSource.Tiff tiff -> TiffFile.openBand(files.get(tiff.file()), tiff.band());
        };
    }
}
