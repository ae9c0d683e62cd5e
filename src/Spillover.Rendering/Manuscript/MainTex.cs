using System.Text;

namespace Spillover.Rendering;

/// <summary>A small LaTeX document around a manuscript's parts, for pdfLaTeX, LuaLaTeX or XeLaTeX.</summary>
internal static class MainTex
{
    /// <summary>Opens each file that a writer might otherwise edit in place.</summary>
    public const string Mark = "% Written by Spillover Notebooks, and written anew by each run: edit a copy.\n";

    /// <summary>LaTeX holds back only so many floats.</summary>
    private const int FloatsBetweenBreaks = 12;

    /// <summary>The end of the letters that pdfLaTeX sets with no further package, but for a few.</summary>
    private const int LastLatinLetter = 0x17F;

    /// <param name="title">As plain text.</param>
    /// <param name="tables">The names of their files, without the extension.</param>
    /// <param name="figures">Likewise.</param>
    /// <param name="allText">The LaTeX of all parts.</param>
    public static string Of(string title, IEnumerable<string> tables, IEnumerable<string> figures, string allText) =>
        Mark
        + $$$"""
            % Compile with: pdflatex main; bibtex main; pdflatex main; pdflatex main
            \documentclass[10pt]{article}
            \usepackage[a4paper,textwidth=174mm,vmargin=25mm]{geometry}
            \usepackage{booktabs,graphicx,iftex,longtable,rotating}
            \usepackage[round]{natbib}
            {{{Fonts(allText)}}}
            \begin{document}
            \section*{{{{LatexText.Escape(title)}}}}
            \subsection*{Methods}
            \input{methods}
            \bibliographystyle{plainnat}
            \bibliography{references}
            {{{Inputs(tables)}}}{{{Inputs(figures)}}}\end{document}

            """;

    /// <summary>Null if pdfLaTeX can set every letter.</summary>
    public static string? LetterWarning(string allText)
    {
        string[] letters = [.. BeyondAscii(allText).Where(IsBeyondLatin).Select(letter => $"{letter}")];
        return letters.Length == 0
            ? null
            : $"pdfLaTeX may print {Wording.List(letters, 12)} as question marks. Compile main.tex with lualatex or xelatex.";
    }

    private static bool IsBeyondLatin(Rune letter) => letter.Value > LastLatinLetter && Rune.IsLetter(letter);

    private static IEnumerable<Rune> BeyondAscii(string text) =>
        text.EnumerateRunes().Where(letter => !letter.IsAscii).Distinct().Order();

    private static string Inputs(IEnumerable<string> files)
    {
        static string Group(string[] group) =>
            "\\clearpage\n" + string.Concat(group.Select(file => $"\\input{{{file}}}\n"));
        return string.Concat(files.Chunk(FloatsBetweenBreaks).Select(Group));
    }

    /// <summary>The usual fonts of the newer engines have no Cyrillic, and pdfLaTeX stops at a letter that it lacks.</summary>
    private static string Fonts(string allText)
    {
        string[] wideFonts = BeyondAscii(allText).Any(IsBeyondLatin)
            ? ["DejaVu Serif", "Liberation Serif", "Times New Roman"]
            : [];
        var choices = wideFonts.Select(font => $"  \\IfFontExistsTF{{{font}}}{{\\setmainfont{{{font}}}}}{{}}\n");
        var fallbacks = BeyondAscii(allText)
            .Select(letter => Invariant($"  \\fallback{{{letter}}}{{{letter.Value:X4}}}\n"));
        return $$$"""
            \iftutex
              \usepackage{fontspec}
            {{{string.Concat(choices)}}}\else
              \pdfsuppresswarningpagegroup=1
              \usepackage[T1]{fontenc}
              \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
              \newcommand\fallback[2]{\ifcsname u8:\detokenize{#1}\endcsname\else\DeclareUnicodeCharacter{#2}{?}\fi}
            {{{string.Concat(fallbacks)}}}\fi
            """;
    }
}
