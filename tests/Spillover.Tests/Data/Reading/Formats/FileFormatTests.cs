using System.IO.Compression;
using System.Text;

namespace Spillover.Tests;

public sealed class FileFormatTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("data-frame.rda")]
    [InlineData("workspace.RData")]
    [InlineData("xts.rds")]
    [InlineData("zoo-xz.rda")]
    [InlineData("monthly-ts-bzip2.rds")]
    [InlineData("stata-114.dta")]
    [InlineData("stata-117.dta")]
    [InlineData("stata-118.dta")]
    public void Damage_gives_a_result_or_our_error(string file) => Damage.Check(Places.Input($"formats/{file}"));

    [Theory]
    [InlineData("xts.rds")]
    [InlineData("zoo-xz.rda")]
    [InlineData("monthly-ts-bzip2.rds")]
    public void Damage_to_the_compression_gives_a_result_or_our_error(string file) =>
        Damage.Check(Places.Input($"formats/{file}"), unpack: false);

    [Theory]
    [InlineData("xts.rds")]
    [InlineData("zoo-xz.rda")]
    [InlineData("monthly-ts-bzip2.rds")]
    public void A_checksum_keeps_an_altered_byte_from_becoming_a_price(string file)
    {
        byte[] sound = File.ReadAllBytes(Places.Input($"formats/{file}"));
        for (int position = 100; position < sound.Length; position += 17)
        {
            byte[] altered = [.. sound];
            altered[position] ^= 4;
            File.WriteAllBytes(scratch[file], altered);
            var close = PriceFiles.Inspect(scratch[file]).Data?.Close ?? WrittenFiles.Clean;
            Assert.Equal(WrittenFiles.Clean.Values, close.Values);
        }
    }

    [Theory]
    [InlineData("a.bin", "PAR1\u0015\u0004", "Parquet", "read_parquet")]
    [InlineData("a.bin", "ARROW1\0\0", "Feather", "read_feather")]
    [InlineData("a.bin", "FEA1\0\0", "Feather", "read_feather")]
    [InlineData("a.bin", "MATLAB 5.0 MAT-file, Platform", "MATLAB", "writetable")]
    [InlineData("a.mat", "\0\0\0\0\u0003", "MATLAB", "writetable")]
    [InlineData("a.bin", "New MicroTSP Workfile\0", "EViews", "wfsave")]
    [InlineData("a.wf2", "\u001F\u008B\u0008\0", "EViews", "wfsave")]
    [InlineData("a.bin", "\0\0\0\0\0\0\0\0\0\0\0\0\u00C2\u00EA\u0081\u0060", "SAS", "proc export")]
    [InlineData("a.bin", "HEADER RECORD*******LIBRARY HEADER RECORD", "SAS", "proc export")]
    [InlineData("a.bin", "$FL2@(#) IBM SPSS STATISTICS", "SPSS", "File > Export")]
    [InlineData("a.dta", "n\u0002\u0001\0", "format 110", "export delimited")]
    [InlineData("a.dta", "<stata_dta><header><release>121</release>", "format 121", "export delimited")]
    public void A_foreign_format_is_named_with_its_way_out(string name, string start, string format, string export) =>
        Refused(() => PriceFiles.Read(scratch.Write(name, start, Encoding.Latin1)), format, export);

    [Theory]
    [InlineData("a.mat", "PAR1,PAR2\n1.5,2.5\n3.5,4.25\n")]
    [InlineData("a.rds", "A\n2\n3.5\n")]
    public void Text_stays_text_whatever_its_name_or_first_heading(string name, string text) =>
        Assert.Equal(2, PriceFiles.Read(scratch.Write(name, text)).Close.RowCount);

    [Fact]
    public void A_compressed_file_of_another_kind_is_to_be_unpacked()
    {
        using (var packed = new GZipStream(File.Create(scratch["a.csv.gz"]), CompressionLevel.Fastest))
        {
            packed.Write("Date,A\n"u8);
        }

        Refused(() => PriceFiles.Read(scratch["a.csv.gz"]), "Unpack it");
    }

    [Fact]
    public void A_folder_gives_its_R_and_Stata_files_unless_it_has_text_or_workbooks()
    {
        scratch.Write("in/a.parquet", "PAR1\u0015");
        Refused(() => PriceFiles.Read(scratch["in"]), "Parquet");

        File.Copy(Places.Input("formats/xts.rds"), scratch["in/b.rds"]);
        Assert.Equal(WrittenFiles.Clean.Values, PriceFiles.Read(scratch["in"]).Close.Values);

        File.Copy(Places.Input("layouts/clean.csv"), scratch["in/c.csv"]);
        Assert.Equal("b.rds was skipped.", Assert.Single(PriceFiles.Read(scratch["in"]).Notes));
    }
}
