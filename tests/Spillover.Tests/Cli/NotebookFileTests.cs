using System.Text.Json.Nodes;
using Spillover.Cli;
using Spillover.Rendering;

namespace Spillover.Tests;

public sealed class NotebookFileTests : IDisposable
{
    private const string PlotlyType = "application/vnd.plotly.v1+json";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_raw_cell_is_shown_and_kept_but_not_run()
    {
        var notebook = Jupyter("""{ "cell_type": "raw", "id": "front", "source": ["---\n", "# title: x\n", "---"] }""");
        Assert.True(notebook.Cells[0].IsProse);
        Assert.Contains("<pre><code>---\n# title: x\n---", Page(notebook), StringComparison.Ordinal);

        var written = Written(notebook)["cells"]![0]!;
        Assert.Equal("raw", (string?)written["cell_type"]);
        Assert.Equal("front", (string?)written["id"]);
        Assert.Equal("# title: x\n", (string?)written["source"]![1]);
    }

    [Fact]
    public void A_pasted_image_shows_on_the_page_and_the_copy_keeps_attachments_tags_and_authors()
    {
        var notebook = Jupyter(
            """
            {
              "cell_type": "markdown", "source": "![p](attachment:my%20plot.png)",
              "attachments": { "my plot.png": { "image/png": "AAAA" } }
            },
            { "cell_type": "code", "source": "1+1", "metadata": { "tags": ["remove-input"] } }
            """
        );
        Assert.Contains("<img src=\"data:image/png;base64,AAAA\"", Page(notebook), StringComparison.Ordinal);

        var written = Written(notebook);
        Assert.Equal("![p](attachment:my%20plot.png)", (string?)written["cells"]![0]!["source"]);
        Assert.Equal("AAAA", (string?)written["cells"]![0]!["attachments"]!["my plot.png"]!["image/png"]);
        Assert.Equal("remove-input", (string?)written["cells"]![1]!["metadata"]!["tags"]![0]);
        Assert.Equal("Mine", (string?)written["metadata"]!["title"]);
    }

    [Fact]
    public void A_solution_in_a_prose_cell_does_not_come_back_in_the_students_copy()
    {
        var notebook = Jupyter("""{ "cell_type": "markdown", "source": "// Solution\n42\n// End of solution" }""");
        Assert.DoesNotContain("42", Solutions.Remove(notebook).ToJupyter(), StringComparison.Ordinal);
    }

    [Fact]
    public void Short_names_of_languages_start_cells_and_a_fresh_copy_counts_as_unchanged()
    {
        scratch.Write("short.dib", "#!md\n\n# Title\n\n#!c#\n\n1+1\n\n#!js\n\nlet a;\n\n#!f#\n\n2");
        var notebook = NotebookFile.Read(scratch["short.dib"]);
        Assert.Equal(["markdown", "csharp", "javascript", "fsharp"], notebook.Cells.Select(cell => cell.Language));

        scratch.Write("short.ipynb", notebook.ToJupyter());
        Assert.Null(notebook.ChangedJupyterCopy());
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{ "cells": [null] }""")]
    [InlineData("""{ "cells": [{ "source": 3 }] }""")]
    [InlineData("""{ "cells": [{ "source": "1", "metadata": 3 }] }""")]
    public void A_file_of_another_shape_is_refused(string text)
    {
        scratch.Write("bad.ipynb", text);
        var error = Assert.Throws<SpilloverException>(() => NotebookFile.Read(scratch["bad.ipynb"]));
        Assert.Contains("bad.ipynb' is not a valid notebook", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_json_output_is_written_as_an_object()
    {
        var forms = WrittenForms(("application/json", "{\"a\":1}"), ("application/geo+json", "{broken"));
        Assert.Equal(1, (int?)forms[0]["application/json"]!["a"]);
        Assert.Equal("{broken", (string?)forms[1]["application/geo+json"]);
    }

    [Fact]
    public void A_long_output_is_written_whole_wherever_its_characters_fall()
    {
        string text = string.Concat(Enumerable.Repeat("😀\"é", 20_000));
        string[] shifted = [text, "a" + text, "ab" + text, "abc" + text];

        var forms = WrittenForms([.. shifted.Select(output => ("text/plain", output))]);

        Assert.Equal(shifted, forms.Select(form => (string?)form["text/plain"]));
    }

    [Fact]
    public void Lone_charts_carry_Plotly_s_own_type_until_that_has_added_half_to_the_file()
    {
        var returns = Samples.Returns(rows: 1000);
        string chart = Displays.Offline.Html(Plot.Lines(returns))!;
        string withNote = Markup.Output(ChartHtml.Of(Plot.Lines(returns)) + Markup.Warnings(["Mind."]));
        string bulk = new('x', 150_000);

        var forms = WrittenForms(
            ("text/html", withNote),
            ("text/html", chart),
            ("text/html", chart),
            ("text/plain", bulk)
        );
        Assert.Equal([false, true, false, false], forms.Select(form => form[PlotlyType] is not null));
        Assert.Equal("2020-01-02", (string?)forms[1][PlotlyType]!["data"]![3]!["x"]![1]);
    }

    [Theory]
    [InlineData("Available subcommands: execute nbconvert\nnotebook troubleshoot", "notebook")]
    [InlineData("Available subcommands: notebook\r\nlab labextension", "lab")]
    [InlineData("Opens a notebook.\nAvailable subcommands: labextension migrate", null)]
    public void The_front_end_is_one_that_the_user_s_Jupyter_has(string help, string? frontEnd) =>
        Assert.Equal(frontEnd, JupyterCommand.FrontEndIn(help));

    private static JsonNode Written(NotebookFile notebook) => JsonNode.Parse(notebook.ToJupyter())!;

    private static string Page(NotebookFile notebook) => new NotebookPage(notebook, _ => null).Html;

    private static JsonNode[] WrittenForms(params (string Type, string Text)[] displays)
    {
        var cell = new Cell("csharp", "1") { Outputs = new() };
        foreach (var (type, text) in displays)
        {
            cell.Outputs.Add(new("display", new Dictionary<string, string> { [type] = text }));
        }

        var outputs = Written(new("made-up.dib", [cell]))["cells"]![0]!["outputs"]!.AsArray();
        return [.. outputs.Select(output => output!["data"]!)];
    }

    private NotebookFile Jupyter(string cells)
    {
        scratch.Write("mine.ipynb", $$"""{ "metadata": { "title": "Mine" }, "cells": [{{cells}}] }""");
        return NotebookFile.Read(scratch["mine.ipynb"]);
    }
}
