using System.Text;

namespace DDFracture.IO.Tests;

/// <summary>Files in code pages give the numbers that they give in UTF-8, or are refused with the remedy.</summary>
public class EncodingTests : TableFixture
{
    [Theory]
    [InlineData(1252, "Prüfkraft (kN)", Quantity.Load, 1000)]
    [InlineData(1252, "PRÜFKRAFT (kN)", Quantity.Load, 1000)]
    [InlineData(1252, "Öffnung/µm", Quantity.Opening, 1e-3)]
    [InlineData(1252, "Déplacement [m]", Quantity.Opening, 1000)]
    [InlineData(1252, "Rissverlängerung in µm", Quantity.CrackExtension, 1e-3)]
    [InlineData(1252, "Bruchzähigkeit (J/m²)", Quantity.Resistance, 1e-3)]
    [InlineData(1252, "Resistance (in·lbf/in²)", Quantity.Resistance, 4.4482216152605 / 25.4)]
    [InlineData(1252, "Spannungsintensität (MPa·m½)", Quantity.StressIntensity, 31.622776601683793)]
    [InlineData(1252, "K (MPa·m^0.5)", Quantity.StressIntensity, 31.622776601683793)]
    [InlineData(1252, "Spannung (kN/mm²)", Quantity.Stress, 1000)]
    [InlineData(1252, "Déformation (µm/m)", Quantity.Strain, 1e-6)]
    [InlineData(1252, "Spannungsverhältnis", Quantity.Ratio, 1)]
    [InlineData(1252, "Cycles [–]", Quantity.Cycles, 1)]
    [InlineData(1252, "da/dN (µm/cycle)", Quantity.GrowthRate, 1e-3)]
    [InlineData(1252, "Crack\u00A0length\u00A0(m)", Quantity.Crack, 1000)]
    [InlineData(1252, "Extensión (m)", Quantity.Opening, 1000)]
    [InlineData(1252, "Rißlänge (m)", Quantity.Crack, 1000)]
    [InlineData(1250, "Siła (kN)", Quantity.Load, 1000)]
    [InlineData(1250, "OBCIĄŻENIE (kN)", Quantity.Load, 1000)]
    [InlineData(1250, "Długość pęknięcia (µm)", Quantity.Crack, 1e-3)]
    public void A_heading_means_what_it_does_in_UTF8(int page, string heading, Quantity quantity, double factor)
    {
        var table = ReadIn(page, $"t (s);{heading}\n1;2\n2;4\n");

        Expect.Close(2 * factor, InRun(() => table.Values(quantity))[0], 1e-12);
    }

    [Theory]
    [InlineData(1252, "Toughness (MJ/m³)", Quantity.Resistance)]
    [InlineData(1252, "Resistance (N/mm²)", Quantity.Resistance, "no column")]
    [InlineData(1252, "Stress (N/mm\u00A0)", Quantity.Stress)]
    [InlineData(1252, "Weg (\u00A0m)", Quantity.Opening)]
    [InlineData(1252, "Weg,\u00A0m", Quantity.Opening)]
    [InlineData(1252, "Weg (µmm)", Quantity.Opening)]
    [InlineData(1252, "Load (µN)", Quantity.Load)]
    [InlineData(1252, "Strain (‰)", Quantity.Strain)]
    [InlineData(1252, "K (MPa·m)", Quantity.StressIntensity)]
    [InlineData(437, "K (MPa√m)", Quantity.StressIntensity)]
    [InlineData(1253, "Δa (mm)", Quantity.Crack)]
    [InlineData(1253, "ΔP (kN)", Quantity.Load)]
    [InlineData(1253, "ΔLoad (kN)", Quantity.Load)]
    [InlineData(1253, "MaxΔP (kN)", Quantity.MaxLoad)]
    [InlineData(1253, "ΔK (MPa m^0.5)", Quantity.StressIntensity)]
    [InlineData(1253, "σmax", Quantity.MaxLoad)]
    public void A_lost_letter_gives_no_wrong_reading(int page, string heading, Quantity wrong, string said = "--encoding") =>
        Expect.Refusal<TableException>(() => InRun(() => ReadIn(page, $"t (s);{heading}\n1;2\n2;4\n").Values(wrong)), said);

    [Theory]
    [InlineData("Längen in inch\nWeg;Kraft\n1;2\n2;4\n", 25.4)]
    [InlineData("Weg;Unité;Kraft\n1;µm;2\n2;µm;4\n", 1e-3)]
    [InlineData("Weg  Risslänge\nµm  mm\n1  2\n2  4\n", 1e-3)]
    [InlineData("Weg;Kraft\n1\u00A0250,5;2\n2\u00A0000;4\n", 1250.5)]
    [InlineData("Weg;Kraft\n1’250.5;2\n2.5;4\n", 1250.5)]
    [InlineData("Weg;Kraft\n–;2\n2;4\n3;5\n", double.NaN)]
    public void Units_and_signs_outside_the_headings_are_read(string text, double opening) =>
        Assert.Equal(opening, InRun(() => ReadIn(1252, text).Values(Quantity.Opening))[0]);

    [Theory]
    [InlineData("–12.5")]
    [InlineData("12½")]
    [InlineData("100–200")]
    public void A_number_that_lost_a_sign_is_refused(string cell) =>
        Expect.Refusal<TableException>(
            () => InRun(() => ReadIn(1252, $"Weg,Kraft\n1.5,2.5\n2.5,{cell}\n3.5,4.5\n").Values(Quantity.Load)),
            "line 3",
            "--encoding"
        );

    [Theory]
    [InlineData("Probe ä", "Probe ö", ";")]
    [InlineData("Ä", "Ö", ";")]
    [InlineData("Probe\u00A01", "Probe 1", ";", 1)]
    [InlineData("\"Probe ä\"", "\"Probe ö\"", " ")]
    public void Labels_that_differ_only_in_lost_letters_are_refused(string one, string other, string gap, int tests = 2)
    {
        var text = Labelled(one, other).Replace(";", gap, StringComparison.Ordinal);
        var table = ReadIn(1252, text);

        Assert.Equal([1, 2, 3, 1, 2, 3], table.Numbers("a"));
        Assert.Equal(tests, ReadIn(1252, text, "windows-1252").SplitBy("Probe").Count);
        Expect.Refusal<TableException>(() => table.SplitBy("Probe"), "--encoding");
        Expect.Refusal<TableException>(() => InRun(() => table.ToResistanceData()), "--encoding");
    }

    [Fact]
    public void Garbled_labels_that_stay_apart_are_used_with_one_note()
    {
        var table = ReadIn(1252, Labelled("Prüfkörper 1", "Prüfkörper 2"));

        Assert.Equal([3, 3], table.SplitBy("Probe").Select(part => part.RowCount));
        Expect.Mentions(Assert.Single(table.Notes), "--encoding");
    }

    [Fact]
    public void Known_headings_need_no_note() => Assert.Empty(ReadIn(1252, "Risslänge (µm);G (J/m²)\n1;2\n2;4\n").Notes);

    [Fact]
    public void The_tips_of_two_specimens_are_not_taken_for_those_of_one()
    {
        var table = ReadIn(1252, "N;ä links;ä rechts;ö links;ö rechts\n0;10;10;10;10\n100;11;11;12;12\n200;12;12;14;14\n");

        Expect.Refusal<TableException>(
            () => InRun(() => table.ToRateData(Specimen.CompactTension(70_000, 10, 50), Cycling.Force(1000, 0.1))),
            "--encoding"
        );
    }

    [Theory]
    [InlineData(1252, "Größe (mm)", "größe")]
    [InlineData(1252, "Prüfkraft Ø (N)", "Prüfkraft Ø (N)")]
    [InlineData(1250, "Część", "Część")]
    [InlineData(1251, "Сила", "Сила")]
    public void A_column_is_found_by_its_true_letters(int page, string heading, string name)
    {
        var table = ReadIn(page, $"t;{heading}\n1;2\n2;4\n");

        Assert.Equal([2, 4], table.Numbers(name));
        Expect.Refusal<TableException>(() => table.Numbers($"{name}x"), "--encoding");
    }

    [Fact]
    public void A_name_that_fits_two_garbled_columns_is_refused() =>
        Expect.Refusal<TableException>(() => ReadIn(1252, "Kanal ä;Kanal ö\n1;2\n2;4\n").Numbers("Kanal ö"), "--encoding");

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16be")]
    public void UTF16_without_a_mark_needs_its_name(string name)
    {
        var path = Folder.Write("test.txt", Encoding.GetEncoding(name).GetBytes("Weg (µm)\tKraft\n1\t2\n2\t4\n"));

        Expect.Refusal<TableException>(() => Table.Read(path), "--encoding");
        Assert.Equal([1e-3, 2e-3], InRun(() => Table.Read(path, encoding: name).Values(Quantity.Opening)));
    }

    [Theory]
    [InlineData("AC1015", "ANSI_1250", 1250)]
    [InlineData("AC1009", "dos852", 852)]
    [InlineData("AC1021", "ANSI_1250", 65001)]
    public void A_drawing_is_read_in_the_encoding_that_it_names(string version, string named, int page)
    {
        var text =
            $"0|SECTION|2|HEADER|9|$ACADVER|1|{version}|9|$DWGCODEPAGE|3|{named}|9|$INSUNITS|70|4|0|ENDSEC|0|SECTION|2|ENTITIES|"
            + "0|CIRCLE|8|Oś|10|0|20|0|40|30|0|CIRCLE|8|Oż|10|0|20|0|40|10|0|ENDSEC|0|EOF";
        var path = Folder.Write("disc.dxf", BytesIn(page, text.Replace('|', '\n')));

        Expect.Close(100 * Math.PI, InRun(() => DxfDrawing.Read(path, layer: "Oż")).Outline.Area, 1e-9);
    }

    [Theory]
    [InlineData("950±100")]
    [InlineData("940–960")]
    [InlineData("950±100,5")]
    public void Another_sign_among_digits_is_not_taken_for_a_hard_blank(string cell)
    {
        Assert.Equal([900.5, 950_100], ReadIn(1252, "a;G\n40;900,5\n45;950\u00A0100\n").Numbers("G"));
        Expect.Refusal<TableException>(() => ReadIn(1252, $"a;G\n40;900,5\n45;{cell}\n").Numbers("G"), "line 3", "--encoding");
    }

    [Fact]
    public void A_row_of_means_under_its_sign_is_no_measurement()
    {
        const string Text = "Nr;a;G\n1;45;0,5\n2;50;0,6\n3;55;0,7\nØ;50;0,6\n";

        Expect.Refusal<TableException>(() => ReadIn(1252, Text), "line 5", "--encoding");
        Assert.Equal([45, 50, 55], ReadIn(1252, Text, "windows-1252").Numbers("a"));
    }

    private static string Labelled(string one, string other) =>
        "Probe;a;G\n" + string.Concat(new[] { one, other }.Select(label => $"{label};1;5\n{label};2;5\n{label};3;5\n"));

    private static byte[] BytesIn(int page, string text) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8).GetBytes(text);

    private Table ReadIn(int page, string text, string? encoding = null) =>
        InRun(() => Table.Read(Folder.Write("test.csv", BytesIn(page, text)), encoding: encoding));
}
