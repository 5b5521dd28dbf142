package org.hydrobuild.sources.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.hydrobuild.sources.fetch.SourceFile;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, in memory or on disk. On disk it opens whenever it is read, so closing it only lets it rest. */
final class Storage implements SeekableByteChannel {
    private final SourceFile file;
    private @Nullable FileChannel channel;
    private long position;

    Storage(SourceFile file) {
        this.file = file;
    }

    private FileChannel channel() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(Objects.requireNonNull(file.path));
        }
        return channel;
    }

    /** So many bytes from a place, which must all be there. */
    ByteBuffer at(long start, int length) {
        if (file.path == null) {
            return ByteBuffer.wrap(file.bytes()).slice(Math.toIntExact(start), length);
        }
        try {
            ByteBuffer bytes = ByteBuffer.allocate(length);
            if (fill(bytes, start) < length) {
                throw new IOException("it ends before its values do");
            }
            return bytes.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int fill(ByteBuffer bytes, long start) throws IOException {
        int count = 0;
        for (int read = 0; read >= 0 && bytes.hasRemaining(); count += Math.max(0, read)) {
            read = channel().read(bytes, start + count);
        }
        return count;
    }

    @Override
    public int read(ByteBuffer bytes) throws IOException {
        int count = fill(bytes, position);
        position += count;
        return count == 0 && bytes.hasRemaining() ? -1 : count;
    }

    @Override
    public long size() {
        try {
            return file.path == null ? file.bytes().length : channel().size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public Storage position(long start) {
        position = start;
        return this;
    }

    @Override
    public int write(ByteBuffer bytes) {
        throw new NonWritableChannelException();
    }

    @Override
    public Storage truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }
}
