package org.cutlab.experiments.internal.runner;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The beginning and the end of what a process prints, so that a flood fills neither memory nor disk. */
final class Log {
    private static final int KEPT_BYTES = 128 << 10;

    private final ByteArrayOutputStream head = new ByteArrayOutputStream();
    private final byte[] ring = new byte[KEPT_BYTES];
    private long beyondHead;

    void drain(InputStream output) {
        byte[] buffer = new byte[8192];
        try (output) {
            for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
                add(buffer, count);
            }
        } catch (IOException e) {
            // The process was killed, and the log ends here.
        }
    }

    private synchronized void add(byte[] bytes, int count) {
        int first = Math.min(count, KEPT_BYTES - head.size());
        head.write(bytes, 0, first);
        for (int i = first; i < count; i++) {
            ring[(int) (beyondHead++ % KEPT_BYTES)] = bytes[i];
        }
    }

    synchronized String text() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(head.toByteArray());
        long dropped = Math.max(0, beyondHead - KEPT_BYTES);
        if (dropped > 0) {
            all.writeBytes(("\n[" + dropped + " bytes left out]\n").getBytes(StandardCharsets.UTF_8));
        }
        for (long i = dropped; i < beyondHead; i++) {
            all.write(ring[(int) (i % KEPT_BYTES)]);
        }
        return all.toString(StandardCharsets.UTF_8);
    }
}
