package org.hydrobuild.dsl.builder;

import org.hydrobuild.dsl.Preset;
import org.hydrobuild.dsl.Span;

/** Any preset. */
public interface PresetBuilder {
    /** Sets the keys of {@link Preset.OrigLstm}. */
    interface OrigLstm extends PresetBuilder, Builder<Preset.OrigLstm, OrigLstm> {
        OrigLstm variables(String... variables);

        OrigLstm length(Span length);

        OrigLstm units(int units);
    }

    /** Sets the keys of {@link Preset.ParaLstm}. */
    interface ParaLstm extends PresetBuilder, Builder<Preset.ParaLstm, ParaLstm> {
        ParaLstm variables(String... variables);

        ParaLstm fine(Span fine);

        ParaLstm coarse(Span coarse);

        ParaLstm units(int units);
    }

    /** Sets the keys of {@link Preset.ConcLstm}. */
    interface ConcLstm extends PresetBuilder, Builder<Preset.ConcLstm, ConcLstm> {
        ConcLstm variables(String... variables);

        ConcLstm fine(Span fine);

        ConcLstm coarse(Span coarse);

        ConcLstm units(int units);
    }

    /** Sets the keys of {@link Preset.StageMlp}. */
    interface StageMlp extends PresetBuilder, Builder<Preset.StageMlp, StageMlp> {
        StageMlp rain(String... rain);

        StageMlp length(Span length);

        StageMlp layers(int... layers);
    }

    /** Sets the keys of {@link Preset.Ht}. */
    interface Ht extends PresetBuilder, Builder<Preset.Ht, Ht> {
        Ht rain(String... rain);

        Ht gauges(String... gauges);

        Ht layers(int... layers);
    }

    /** Sets the keys of {@link Preset.Pcl}. */
    interface Pcl extends PresetBuilder, Builder<Preset.Pcl, Pcl> {
        Pcl rain(String... rain);

        Pcl length(Span length);

        Pcl layers(int... layers);
    }

    /** Sets the keys of {@link Preset.Tcn}. */
    interface Tcn extends PresetBuilder, Builder<Preset.Tcn, Tcn> {
        Tcn variables(String... variables);

        Tcn length(Span length);

        Tcn filters(int filters);
    }

    /** Sets the keys of {@link Preset.TcnEd}. */
    interface TcnEd extends PresetBuilder, Builder<Preset.TcnEd, TcnEd> {
        TcnEd variables(String... variables);

        TcnEd length(Span length);

        TcnEd filters(int filters);
    }

    /** Sets the keys of {@link Preset.A1}. */
    interface A1 extends PresetBuilder, Builder<Preset.A1, A1> {
        A1 variables(String... variables);

        A1 length(Span length);

        A1 units(int units);
    }

    /** Sets the keys of {@link Preset.A2}. */
    interface A2 extends PresetBuilder, Builder<Preset.A2, A2> {
        A2 variables(String... variables);

        A2 length(Span length);

        A2 units(int units);
    }

    /** Sets the keys of {@link Preset.A3}. */
    interface A3 extends PresetBuilder, Builder<Preset.A3, A3> {
        A3 variables(String... variables);

        A3 length(Span length);

        A3 units(int units);
    }

    /** Sets the keys of {@link Preset.B1}. */
    interface B1 extends PresetBuilder, Builder<Preset.B1, B1> {
        B1 variables(String... variables);

        B1 length(Span length);

        B1 units(int units);
    }

    /** Sets the keys of {@link Preset.B2}. */
    interface B2 extends PresetBuilder, Builder<Preset.B2, B2> {
        B2 variables(String... variables);

        B2 length(Span length);

        B2 units(int units);
    }

    /** Sets the keys of {@link Preset.Bp}. */
    interface Bp extends PresetBuilder, Builder<Preset.Bp, Bp> {
        Bp rain(String... rain);

        Bp layers(int... layers);
    }

    /** Sets the keys of {@link Preset.BLstm}. */
    interface BLstm extends PresetBuilder, Builder<Preset.BLstm, BLstm> {
        BLstm variables(String... variables);

        BLstm length(Span length);

        BLstm units(int units);

        BLstm dropout(double dropout);
    }

    /** Sets the keys of {@link Preset.SLstm}. */
    interface SLstm extends PresetBuilder, Builder<Preset.SLstm, SLstm> {
        SLstm variables(String... variables);

        SLstm length(Span length);

        SLstm units(int units);
    }
}
