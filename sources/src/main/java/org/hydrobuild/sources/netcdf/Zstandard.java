package org.hydrobuild.sources.netcdf;

import io.airlift.compress.zstd.ZstdInputStream;
import io.jhdf.filter.Filter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The compression that NetCDF has offered since 4.9, and jHDF lacks. */
final class Zstandard implements Filter {
    @Override
    public int getId() {
        return 32_015;
    }

    @Override
    public String getName() {
        return "zstd";
    }

    @Override
    public byte[] decode(byte[] packed, int[] settings) {
        int most = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 4);
        try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(packed))) {
            byte[] bytes = in.readNBytes(most);
            if (bytes.length == most) {
                throw new IOException("a chunk unpacks to more than " + (most >> 20) + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
