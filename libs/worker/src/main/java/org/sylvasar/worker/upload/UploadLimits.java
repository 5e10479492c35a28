package org.sylvasar.worker.upload;

import jakarta.inject.Singleton;
import java.util.Map;
import org.sylvasar.contracts.event.StoredFile;
import org.sylvasar.worker.http.Problems;

/** Refuses a delivery, or a file of one, that is over a limit. */
@Singleton
public final class UploadLimits {
    private final int mostFiles;
    private final long mostBytes;

    public UploadLimits(UploadSettings settings) {
        mostFiles = settings.maxFiles();
        mostBytes = settings.maxSize().asLongValue();
    }

    public void check(String name, Map<String, StoredFile> files) {
        check(
                name,
                files.size(),
                files.values().stream().mapToLong(StoredFile::size).sum());
    }

    public void check(String name, long files, long bytes) {
        if (files > mostFiles) {
            throw Problems.tooLarge(
                    name, "has " + files + " files, and the limit is " + mostFiles + " (sylva.upload.max-files)");
        }
        checkSize(name, bytes);
    }

    void checkSize(String name, long bytes) {
        if (bytes > mostBytes) {
            throw Problems.tooLarge(
                    name, "is larger than the limit of " + mostBytes + " bytes (sylva.upload.max-size)");
        }
    }
}
