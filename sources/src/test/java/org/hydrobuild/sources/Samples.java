package org.hydrobuild.sources;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.dhatim.fastexcel.Worksheet;

/** Small synthetic files in the shapes of the named formats. */
public final class Samples {
    public static final String RDB = """
        # Synthetic
        agency_cd\tsite_no\tdatetime\ttz_cd\t11_00060\t11_00060_cd\t12_00045\t12_00045_cd
        5s\t15s\t20d\t6s\t14n\t10s\t14n\t10s
        USGS\t0100\t2020-11-01 00:00\tEDT\t10\tA\t0.1\tA
        USGS\t0100\t2020-11-01 01:00\tEDT\tIce\tP\t0.2\tA
        USGS\t0100\t2020-11-01 01:00\tEST\t30\tA:e\t0.3\tA
        USGS\t0100\t2020-11-01 02:00\tEST\t40\tP\tEqp\tP
        # The second site
        agency_cd\tsite_no\tdatetime\t21_00060_00001\t21_00060_00001_cd\t22_00060_00003\t22_00060_00003_cd
        5s\t15s\t20d\t14n\t10s\t14n\t10s
        USGS\t0200\t2020-01-01\t9\tA\t7\tA
        USGS\t0200\t2020-01-02\t9\tA\t8\tA
        """;
    public static final String WATERML_1 = """
        <w:timeSeriesResponse xmlns:w="http://www.cuahsi.org/waterML/1.1/"><w:timeSeries>
        <w:sourceInfo><w:siteCode>0100</w:siteCode></w:sourceInfo>
        <w:variable><w:variableCode>00060</w:variableCode><w:unit><w:unitCode>ft3/s</w:unitCode></w:unit>
        <w:noDataValue>-5.0</w:noDataValue></w:variable><w:values>
        <w:value qualifiers="A" dateTime="2020-01-01T00:00:00.000-05:00">1.234</w:value>
        <w:value qualifiers="A" dateTime="2020-01-01T01:00:00.000-05:00">-5</w:value>
        <w:value qualifiers="P e" dateTime="2020-01-01T07:00:00.000Z">3</w:value>
        </w:values></w:timeSeries></w:timeSeriesResponse>
        """;
    public static final String WATERML_JSON = """
        {"value": {"timeSeries": [{"sourceInfo": {"siteCode": [{"value": "0100"}]},
          "variable": {"variableCode": [{"value": "00060"}], "unit": {"unitCode": "ft3/s"}, "noDataValue": -5.0},
          "values": [{"value": [{"value": "1.234", "qualifiers": ["A"], "dateTime": "2020-01-01T00:00:00.000-05:00"},
            {"value": null, "qualifiers": [], "dateTime": "2020-01-01T01:00:00.000-05:00"},
            {"value": "3", "qualifiers": ["P", "e"], "dateTime": "2020-01-01T02:00:00.000-05:00"}]}]}]}}
        """;
    public static final String WATERML_2 = """
        <Collection xmlns="http://www.opengis.net/waterml/2.0" xmlns:x="http://www.w3.org/1999/xlink"><OM_Observation>
        <observedProperty x:title="Rainfall"/><featureOfInterest x:href="urn:stations/7"/><result>
        <MeasurementTimeseries>
        <metadata><TimeseriesMetadata><baseTime>2020-01-01T01:00:00+10:00</baseTime><spacing>PT1H</spacing>
        </TimeseriesMetadata></metadata>
        <defaultPointMetadata><DefaultTVPMeasurementMetadata><uom code="mm"/>
        <interpolationType x:href="urn:interpolationType/TotalPrec"/></DefaultTVPMeasurementMetadata>
        </defaultPointMetadata>
        <point><MeasurementTVP><value>1</value></MeasurementTVP></point>
        <point><MeasurementTVP><value nil="true"/></MeasurementTVP></point>
        <point><MeasurementTVP><value>3</value><metadata><TVPMeasurementMetadata><quality x:href="urn:quality/poor"/>
        </TVPMeasurementMetadata></metadata></MeasurementTVP></point>
        </MeasurementTimeseries></result></OM_Observation></Collection>
        """;
    public static final String FEWS = """
        <TimeSeries xmlns="http://www.wldelft.nl/fews/PI"><timeZone>5.5</timeZone>
        <series><header><type>accumulative</type><locationId>up</locationId><parameterId>P.obs</parameterId>
        <timeStep unit="second" multiplier="3600"/><missVal>-1.0</missVal><units>mm</units></header>
        <event date="2020-01-01" time="01:00:00" value="1" flag="0"/>
        <event date="2020-01-01" time="03:00:00" value="-1" flag="0"/>
        <event date="2020-01-01" time="05:00:00" value="5" flag="3"/></series>
        <series><header><type>instantaneous</type><locationId>down</locationId><parameterId>H.obs</parameterId>
        <timeStep unit="nonequidistant"/><missVal>NaN</missVal><units>m</units></header>
        <event date="2020-01-01" time="00:00:00" value="-0.5" flag="0"/>
        <event date="2020-01-01" time="01:00:00" value="0" flag="9"/></series></TimeSeries>
        """;
    public static final String GRDC = """
        # Title:                 GRDC STATION DATA FILE (synthetic)
        # GRDC-No.:              1234567
        # Data Set Content:      MEAN MONTHLY DISCHARGE (MQ)
        # Unit of measure:       m³/s
        # DATA
        YYYY-MM-DD;hh:mm; Original; Calculated; Flag
        2020-01-00;--:--;      2.030;   -999.000;   0
        2020-02-00;--:--;   -999.000;      1.500;  99
        """;
    public static final String DAYMET = """
        Latitude: 40.0  Longitude: -100.0
        All years; all variables; Daymet Software Version 4.0 (synthetic)

        year,yday,prcp (mm/day),tmax (deg c)
        2020.0,364.0,1.00,5.00
        2020.0,365.0,2.00,5.00
        2021.0,1.0,3.00,5.00
        """;
    public static final String MLIT_HOURS =
            "時刻雨量月表検索結果\n観測所記号,123\n# 注\n,1時,,2時,\n2020/01/01,  1.5, ,  0.0,$," + "  0.0, ,".repeat(21) + " 24.0,*\n";
    public static final String MLIT_DAYS = "日水位年表検索結果\n観測所記号,123\n,1日,,2日,\n2021年\n2月," + " -0.5, ,".repeat(28)
            + "-9999.99,-,".repeat(3) + " 7.0, \n3月, 1.5, ,-9999.99,$\n";
    public static final String JMA = """
        ダウンロードした時刻：2021/01/01 00:00:00

        ,北,北,北,北,北,北,南,南
        年月日時,降水量(mm),降水量(mm),降水量(mm),降水量(mm),気温(℃),気温(℃),気温(℃),気温(℃)
        ,,現象なし情報,品質情報,均質番号,,品質情報,,品質情報
        2020/1/1 1:00:00,1.5,0,8,1,-2.0,8,5.0,8
        2020/1/1 2:00:00,0,1,1,1,-3.0,2,6.0,8
        """;
    public static final String PRMS_DATA = """
        Synthetic
        // Unit: runoff = cfs, precip = inches
        precip 2
        runoff 1
        ########
        2020 1 1 0 0 0 0.1 0.2 5
        2020 1 2 0 0 0 0.3 0.4 -999
        """;
    public static final String PRMS_STATVAR =
            "2\nbasin_cfs 1\nseg_outflow 7\n1 2020 1 1 0 0 0 1.5E+00 2.5E+00\n2 2020 1 2 0 0 0 3.5E+00 4.5E+00\n";
    public static final String SWAT_DAYS = swat("  MON", "  366", "    1");

    private Samples() {}

    /** Two reaches; the second has an outflow of 20, 21 and so on. */
    public static String swat(String heading, String... times) {
        StringBuilder text = new StringBuilder("1\n    SWAT (synthetic)\n\n       RCH      GIS " + heading
                + "     AREAkm2  FLOW_INcms     TOT NkgSOLPST_OUTmg FLOW_OUTcms\n");
        for (int i = 0; i < 2 * times.length; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "REACH %4d %8d %s%12.4E%12.4E%12.4E%12.4E%12.4E\n",
                    i % 2 + 1,
                    0,
                    times[i / 2],
                    9.0,
                    1.0,
                    2.0,
                    3.0,
                    (double) (10 * (i % 2 + 1) + i / 2)));
        }
        return text.toString();
    }

    public static byte[] netcdf(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/netcdf/" + name + ".nc")) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sheet for each table of cells. A Double in the first column is a serial date. */
    public static byte[] workbook(Object[][]... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (int s = 0; s < sheets.length; s++) {
                Worksheet sheet = book.newWorksheet("Sheet " + (char) ('A' + s));
                for (int r = 0; r < sheets[s].length; r++) {
                    for (int c = 0; c < sheets[s][r].length; c++) {
                        if (sheets[s][r][c] instanceof Number number) {
                            sheet.value(r, c, number);
                            sheet.style(r, c)
                                    .format(c == 0 && number instanceof Double ? "dd/mm/yyyy hh:mm" : "0.00 \"mm\"")
                                    .set();
                        } else {
                            sheet.value(r, c, (String) sheets[s][r][c]);
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** A sheet of hourly values. */
    public static Object[][] hours() {
        return new Object[][] {
            {"Gauge 1"}, {}, {"when", "q"}, {43831.958333333, 1.234}, {43832.0}, {43832.041666667, 987}
        };
    }
}
