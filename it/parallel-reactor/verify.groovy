import java.util.zip.ZipFile

// One definition, built side by side under both packagings from a sibling's data, gives the same weights.
List<Long> checksums = ['model jar/target/model-jar-1.0.jar', 'plain jar/target/plain-jar-1.0.jar'].collect { path ->
    new ZipFile(new File(basedir, path)).withCloseable { it.getEntry('META-INF/hydro/river/weights.safetensors').crc }
}
assert checksums[0] == checksums[1]
