namespace Spillover.Rendering;

/// <summary>The figures, tables, methods and references of a run, as the files of a folder.</summary>
internal sealed class Manuscript
{
    public const string MainName = "main.tex";

    /// <summary>A longer table is a listing, which the CSV files hold, unless it has a row for each series.</summary>
    private const int MostRows = 35;

    private readonly string title;
    private readonly MethodsParagraph methods;
    private readonly (string Name, ResultTable Table)[] tables;
    private readonly (string Name, Artwork Artwork)[] figures;
    private readonly (string Name, string Text)[] latex;

    /// <param name="variants">The one analysis of the run, or those that it compares, each under its name.</param>
    /// <param name="candidates">The run's tables, each under a name for its file. Those fit for print are kept.</param>
    /// <param name="artworks">Its charts and graphs.</param>
    public Manuscript(
        IReadOnlyList<(string Name, AnalysisReport Report)> variants,
        IEnumerable<(string Name, ResultTable Table)> candidates,
        IReadOnlyList<Artwork> artworks
    )
    {
        Analysis[] analyses = [.. variants.Select(variant => variant.Report.Analysis)];
        title = DataSources
            .Of(analyses.Select(analysis => analysis.Returns.Labels.Source))
            .Caption("Connectedness results");
        methods = new(variants);

        int mostRows = Math.Max(MostRows, analyses.Max(analysis => analysis.Table.Size) + 4);
        var printed = candidates.Where(file => !file.Table.IsSeries && file.Table.RowCount <= mostRows).ToArray();
        var names = FileNames.Distinct(printed.Select(file => FileNames.AsciiSlug(file.Name)), longest: 60);
        tables = [.. names.Zip(printed, (name, file) => (name, file.Table))];
        figures = [.. FigureFiles.NamesOf(artworks).Zip(artworks, (name, artwork) => (name, artwork.WithoutTitle()))];
        latex =
        [
            ("methods.tex", MainTex.Mark + methods.ToLatex()),
            .. tables.Select(table =>
                ($"table-{table.Name}.tex", LatexExport.Labelled(table.Table, $"tab:{table.Name}"))
            ),
            .. figures.Select(figure => ($"figure-{figure.Name}.tex", FigureLatex(figure.Name, figure.Artwork))),
        ];
    }

    /// <summary>The letters of names that some of the files cannot show.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            string?[] warnings =
            [
                FigureFiles.FontWarning(figures.Select(figure => figure.Artwork)),
                MainTex.LetterWarning(AllLatex),
            ];
            return warnings.OfType<string>();
        }
    }

    /// <summary>Each file's name, and what writes it.</summary>
    public IEnumerable<(string Name, Action<Stream> Write)> Files
    {
        get
        {
            string main = MainTex.Of(
                title,
                tables.Select(table => $"table-{table.Name}"),
                figures.Select(figure => $"figure-{figure.Name}"),
                AllLatex
            );
            string bibliography =
                MainTex.Mark + string.Join('\n', methods.Bibliography.Select(reference => reference.ToBibTex()));
            (string Name, string Text)[] texts = [(MainName, main), ("references.bib", bibliography), .. latex];
            return
            [
                .. texts.Select(file => (file.Name, AtomicFile.Text(() => file.Text))),
                .. figures.SelectMany(figure => FigureFiles.Files($"figure-{figure.Name}", figure.Artwork)),
                ("results.docx", stream =>
                    WordDocument.Write(title, methods, tables.Select(table => table.Table), stream)
                ),
            ];
        }
    }

    private string AllLatex => string.Concat(latex.Select(file => file.Text));

    public static Manuscript Of(AnalysisReport report) =>
        new([("", report)], report.Sections.SelectMany(section => section.ForPrint), FigureFiles.ArtworksOf(report));

    /// <summary>A comparison's own tables and charts, and the connectedness table of each of its variants.</summary>
    public static Manuscript OfComparison(
        IResult comparison,
        IEnumerable<(string Name, ResultTable Table)> tables,
        IReadOnlyList<(string Name, AnalysisReport Report)> variants
    )
    {
        (string, ResultTable) TableOf((string Name, AnalysisReport Report) variant, int position)
        {
            var table = variant.Report.Analysis.Table.ToTable();
            return (
                $"connectedness-{position + 1}",
                new ResultTable($"{variant.Name}: {table.Title}", table.Columns, table.RowCount, (row, column) =>
                    table[row, column]
                )
                {
                    Notes = table.Notes,
                    Decimals = table.Decimals,
                }
            );
        }

        return new(variants, [.. tables, .. variants.Select(TableOf)], FigureFiles.ArtworksOf(comparison));
    }

    public void AddTo(FileBatch batch, string folder)
    {
        RequireNoOwnPaperIn(folder);
        foreach (var (name, write) in Files)
        {
            batch.Add(Path.Combine(folder, name), write);
        }
    }

    /// <summary>A folder of this name may well hold a writer's own paper.</summary>
    private static void RequireNoOwnPaperIn(string folder)
    {
        foreach (string name in (string[])[MainName, "methods.tex", "references.bib"])
        {
            string path = Path.Combine(folder, name);
            string? text = FileErrors.ReadTextIfPresent(path);
            if (text?.StartsWith(MainTex.Mark.TrimEnd(), StringComparison.Ordinal) == false)
            {
                throw new SpilloverException(
                    $"The manuscript would overwrite '{path}', which no earlier run wrote. Nothing was changed. "
                        + "Choose another folder, or move that file away."
                );
            }
        }
    }

    private static string FigureLatex(string name, Artwork artwork)
    {
        string caption = string.Join(' ', [$"{artwork.Title}.", .. artwork.Notes]);
        string size = Invariant(
            $@"width={artwork.Size.Width / Artwork.Millimetre:0}mm,height=0.85\textheight,keepaspectratio"
        );
        return $$"""
            % Needs \usepackage{graphicx}
            \begin{figure}[htbp]
            \centering\includegraphics[{{size}}]{figure-{{name}}.pdf}
            \caption{{{LatexText.Escape(caption)}}}\label{fig:{{name}}}
            \end{figure}

            """;
    }
}
