using Spillover.Rendering;

namespace Spillover.Tests;

public class ProseTests
{
    [Theory]
    [InlineData("x_i^2", "<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>")]
    [InlineData(@"\frac{\alpha}{2}", "<mfrac><mrow><mi>α</mi></mrow><mrow><mn>2</mn></mrow></mfrac>")]
    [InlineData(@"\sum_j", "<munder><mo>∑</mo><mi>j</mi></munder>")]
    [InlineData("a<b", "<mi>a</mi><mo>&lt;</mo><mi>b</mi>")]
    [InlineData(@"\text{<b>}", "<mtext>&lt;b&gt;</mtext>")]
    public void Tex_becomes_MathML(string tex, string mathML) =>
        Assert.Equal($"<math><mrow>{mathML}</mrow></math>", TexFormula.ToMathML(tex, block: false));

    [Theory]
    [InlineData(@"\unknown{x}")]
    [InlineData("{x")]
    [InlineData("x}")]
    [InlineData("x^")]
    public void A_formula_that_is_not_understood_shows_as_its_source(string tex) =>
        Assert.Equal($"<code class=\"tex\">{tex}</code>", TexFormula.ToMathML(tex, block: true));

    [Fact]
    public void A_link_to_a_notebook_leads_to_its_page_or_becomes_plain() =>
        Assert.Equal(
            "<p><a href=\"a.html\">one</a> <em>two</em></p>\n",
            new Prose(link => link == "a.dib" ? "a.html" : null).ToHtml("[one](a.dib) [two](b.dib)")
        );
}
