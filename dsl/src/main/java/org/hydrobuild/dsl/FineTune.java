package org.hydrobuild.dsl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A published model that training starts from. It gives the inputs, the network, the scalers and the first weights. */
public record FineTune(
        @Key("The Maven artifact that holds the parent, as group:artifact:version.") @Nullable
        String artifact,

        @Key("The parent's jar, from the project's root.") @Nullable
        String file,

        @Key("The parent's name; needed only if the jar holds several models.") @Nullable
        String model,

        @Key("The SHA-256 of the parent's manifest. Compiling fills it in; written, it pins the parent.") @Nullable
        String sha256,

        @Key(value = "Layers that keep the parent's weights, such as lstm0 or output.", orElse = "[]")
        List<String> freeze) {

    public FineTune {
        freeze = List.copyOf(freeze);
    }
}
