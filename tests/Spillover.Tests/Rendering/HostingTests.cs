using Microsoft.DotNet.Interactive.Formatting;
using Spillover.Notebooks;
using Spillover.Rendering;

namespace Spillover.Tests;

public class HostingTests
{
    static HostingTests() => Formatters.Register();

    [Fact]
    public void A_users_own_result_shows_as_its_tables_in_the_kernel()
    {
        var result = new OwnResult();

        Assert.Equal(Formatters.MimeTypes, Formatter.GetPreferredMimeTypesFor(typeof(OwnResult)));
        Assert.Matches("sp-title\">Mine<.*sp-scroll", result.ToDisplayString("text/html"));
        Assert.Matches(@"^Mine\nName +Score\n", result.ToDisplayString("text/plain"));
    }

    [Fact]
    public void A_value_of_another_kind_is_left_to_the_host()
    {
        Assert.Null(Displays.Offline.Html(new[] { 1, 2 }));
        Assert.Null(Displays.Text("text"));
    }

    [Theory]
    [InlineData("#!spillover --window 50 --window 60", "--window is given twice")]
    [InlineData("#!spillover --window --lags 1", "--window needs a value")]
    [InlineData("#!spillover --without Gold futures", "'futures' is not a flag")]
    public void The_magic_explains_a_wrong_line(string line, string complaint) =>
        Assert.Contains(complaint, Assert.Throws<SpilloverException>(() => Magic.Run(line, _ => { })).Message);

    [Theory]
    [InlineData("Spillover.Notebooks.Exercise")]
    [InlineData("Spillover.Notebooks.Notebook")]
    public void A_released_type_is_still_found_in_its_released_library(string name) =>
        Assert.Equal(name, Type.GetType($"{name}, Spillover.Notebooks")?.FullName);

    private sealed class OwnResult : IResult
    {
        public IReadOnlyList<ResultTable> ToTables() =>
            [
                new(
                    "Mine",
                    ["Name", "Score"],
                    [
                        ["Oil", 1.5],
                    ]
                ),
            ];
    }
}
