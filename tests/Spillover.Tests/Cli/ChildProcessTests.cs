using Spillover.Cli;

namespace Spillover.Tests;

public class ChildProcessTests
{
    [Theory]
    [InlineData("System.UnauthorizedAccessException: Access to the path '/home/a b/.dotnet' is denied.\n   at X.Y()")]
    [InlineData("System.IO.IOException: Read-only file system : '/home/a b/.dotnet'\n   at X.Y()")]
    public void A_home_that_cannot_be_written_is_named_with_a_remedy(string errors) =>
        Mentions(ChildProcess.SetupFault(errors)!, "cannot write to /home/a b/.dotnet.", "DOTNET_CLI_HOME");

    [Fact]
    public void Any_other_error_keeps_its_message_and_loses_its_stack_trace()
    {
        const string Errors = "Access to the path '/data/x' is denied.\n   at X.Y()\n   --- End of inner ---\n";
        Assert.Null(ChildProcess.SetupFault(Errors));
        Assert.Equal("Access to the path '/data/x' is denied.", ChildProcess.WithoutStackTrace(Errors));
    }
}
