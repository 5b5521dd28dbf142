package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Preset;

/** Where each {@link Preset} starts. */
public final class Presets {
    private Presets() {}

    public static PresetBuilder.OrigLstm origLstm() {
        return TreeBuilder.start(PresetBuilder.OrigLstm.class);
    }

    public static PresetBuilder.ParaLstm paraLstm() {
        return TreeBuilder.start(PresetBuilder.ParaLstm.class);
    }

    public static PresetBuilder.ConcLstm concLstm() {
        return TreeBuilder.start(PresetBuilder.ConcLstm.class);
    }

    public static PresetBuilder.StageMlp stageMlp() {
        return TreeBuilder.start(PresetBuilder.StageMlp.class);
    }

    public static PresetBuilder.Ht ht() {
        return TreeBuilder.start(PresetBuilder.Ht.class);
    }

    public static PresetBuilder.Pcl pcl() {
        return TreeBuilder.start(PresetBuilder.Pcl.class);
    }

    public static PresetBuilder.Tcn tcn() {
        return TreeBuilder.start(PresetBuilder.Tcn.class);
    }

    public static PresetBuilder.TcnEd tcnEd() {
        return TreeBuilder.start(PresetBuilder.TcnEd.class);
    }

    public static PresetBuilder.A1 a1() {
        return TreeBuilder.start(PresetBuilder.A1.class);
    }

    public static PresetBuilder.A2 a2() {
        return TreeBuilder.start(PresetBuilder.A2.class);
    }

    public static PresetBuilder.A3 a3() {
        return TreeBuilder.start(PresetBuilder.A3.class);
    }

    public static PresetBuilder.B1 b1() {
        return TreeBuilder.start(PresetBuilder.B1.class);
    }

    public static PresetBuilder.B2 b2() {
        return TreeBuilder.start(PresetBuilder.B2.class);
    }

    public static PresetBuilder.Bp bp() {
        return TreeBuilder.start(PresetBuilder.Bp.class);
    }

    public static PresetBuilder.BLstm bLstm() {
        return TreeBuilder.start(PresetBuilder.BLstm.class);
    }

    public static PresetBuilder.SLstm sLstm() {
        return TreeBuilder.start(PresetBuilder.SLstm.class);
    }
}
