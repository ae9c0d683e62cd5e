namespace Spillover.Tests;

public sealed class InspectionTests : IDisposable
{
    private const string Text =
        "Prices\nDate,A,Note,B\n13/01/2020,1.5,x,2\n14/01/2020,2.5,y,3\n15/01/2020,3.5,z,4\nEnd\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_says_what_each_row_and_column_became()
    {
        var inspection = PriceFiles.Inspect(scratch.Write("p.csv", Text), new() { Without = ["B"] });
        var sheet = Assert.Single(inspection.Sheets);
        Assert.Equal(
            ["dates: in the order dmy", "values of A", "left out: text", "left out: not chosen"],
            sheet.Columns.Select(column => column.Description)
        );
        Assert.Equal(
            ["left out", "headings", "2020-01-13", "2020-01-14", "2020-01-15", "no date"],
            sheet.Rows.Select(row => row.Description)
        );
        Assert.Equal(["A"], inspection.Data!.Close.Assets);
    }

    [Theory]
    [InlineData("2.5", "shut", "'shut' is not a number")]
    [InlineData("14/01", "34/01", "is no day")]
    [InlineData(Text, "Date\nshut\n", "no row of numbers")]
    public void It_shows_the_rows_when_reading_fails(string good, string bad, string error)
    {
        var inspection = PriceFiles.Inspect(scratch.Write("p.csv", Text.Replace(good, bad, StringComparison.Ordinal)));
        Assert.Null(inspection.Data);
        Assert.Contains(error, inspection.Error, StringComparison.Ordinal);
        Assert.Matches($"(?s)Line.*Date.*Reading stopped.*{error}", inspection.ToString());
    }

    [Fact]
    public void A_file_that_is_not_there_is_an_error_and_no_exception() =>
        Assert.Contains("no file or folder", PriceFiles.Inspect(scratch["none.csv"]).Error, StringComparison.Ordinal);
}
