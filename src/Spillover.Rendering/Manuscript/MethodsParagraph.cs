namespace Spillover.Rendering;

/// <summary>What was done to get a run's results, in sentences that cite their methods.</summary>
internal sealed class MethodsParagraph
{
    /// <param name="variants">The one analysis of a run, or those that it compares, each under its name.</param>
    public MethodsParagraph(IReadOnlyList<(string Name, AnalysisReport Report)> variants)
    {
        MethodSentence[][] ofEach = [.. variants.Select(variant => SentencesOf(variant.Report))];
        bool IsShared(MethodSentence sentence) => ofEach.All(own => own.Any(other => other.Text == sentence.Text));

        var software = new MethodSentence(
            $"All results come from Spillover Notebooks {SettingsSection.Version}",
            References.Software
        );
        if (variants.Count == 1)
        {
            Paragraphs =
            [
                [.. ofEach[0], software],
            ];
            return;
        }

        var opening = new MethodSentence($"We compare {variants.Count} variants, and first state what holds for all");
        var own = variants.Zip(ofEach, (variant, sentences) =>
            (MethodSentence[])[new($"Variant “{variant.Name}”"), .. sentences.Where(sentence => !IsShared(sentence))]
        );
        Paragraphs =
        [
            [opening, .. ofEach[0].Where(IsShared), software],
            .. own,
        ];
    }

    /// <summary>One for an analysis. A comparison has one for what its variants share, and one for each of them.</summary>
    public IReadOnlyList<MethodSentence[]> Paragraphs { get; }

    /// <summary>All that is cited, in alphabetical order.</summary>
    public IEnumerable<Reference> Bibliography =>
        Paragraphs
            .SelectMany(sentences => sentences)
            .SelectMany(sentence => sentence.Cited)
            .Distinct()
            .OrderBy(reference => reference.Key, StringComparer.Ordinal);

    public IEnumerable<string> AsText() => Paragraphs.Select(sentences => string.Join(' ', sentences.Select(Text)));

    /// <summary>It needs the package natbib.</summary>
    public string ToLatex() =>
        string.Join('\n', Paragraphs.Select(sentences => string.Concat(sentences.Select(Latex))));

    private static MethodSentence[] SentencesOf(AnalysisReport report) =>
        [
            .. DataSentences.Of(report.Analysis),
            .. ModelSentences.Of(report.Analysis),
            .. report.Sections.SelectMany(section => section.Method),
        ];

    private static string Text(MethodSentence sentence)
    {
        string citations = string.Join("; ", sentence.Cited.Select(reference => reference.Citation));
        return citations.Length == 0 ? $"{sentence.Text}." : $"{sentence.Text} ({citations}).";
    }

    private static string Latex(MethodSentence sentence)
    {
        string keys = string.Join(',', sentence.Cited.Select(reference => reference.Key));
        return LatexText.Escape(sentence.Text) + (keys.Length == 0 ? ".\n" : $" \\citep{{{keys}}}.\n");
    }
}
