namespace ArgNaming.Tests.Design;

/// <summary>The text that the fix writes.</summary>
public sealed class OptionsLayoutTests
{
    [Fact]
    public Task A_private_member_gets_a_private_type_and_loses_its_old_signature() => OptionsFix.AssertGivesAsync(
        """
        class Mail
        {
            string Test() => Send("ann", "hi", retries: 5);

            string Send(string to, string text, int retries = 3, bool urgent = false) => to + text + retries + urgent;
        }
        """,
        """
        class Mail
        {
            string Test() => Send("ann", new SendOptions { Text = "hi", Retries = 5 });

            string Send(string to, SendOptions options) => to + options.Text + options.Retries + options.Urgent;

            private sealed class SendOptions
            {
                public required string Text { get; init; }
                public int Retries { get; init; } = 3;
                public bool Urgent { get; init; }
            }
        }
        """);

    [Fact]
    public Task A_public_member_keeps_a_forwarder_and_its_documentation_follows() => OptionsFix.AssertGivesAsync(
        """
        #nullable enable
        /// <summary>Use <see cref="Open"/>.</summary>
        public static class Windows
        {
            internal const int Wide = 640;

            /// <summary>Opens a window of that <paramref name="width"/>.</summary>
            /// <param name="title">The caption.</param>
            /// <param name="width">Room for the <paramref name="title"/> and
            /// the <paramref name="icon"/>, up to <see cref="Wide"/>.</param>
            /// <param name="icon">A file.</param>
            public static string Open(string title, int width = Wide, string? icon = null)
            {
                return title + width + icon;
            }
        }
        """,
        """
        #nullable enable
        /// <summary>Use <see cref="Open(string, OpenOptions)"/>.</summary>
        public static class Windows
        {
            internal const int Wide = 640;

            /// <summary>Opens a window of that <c>options.Width</c>.</summary>
            /// <param name="title">The caption.</param>
            /// <param name="options">The options to use.</param>
            public static string Open(string title, OpenOptions options)
            {
                return title + options.Width + options.Icon;
            }

            /// <summary>Opens a window of that <paramref name="width"/>.</summary>
            /// <param name="title">The caption.</param>
            /// <param name="width">Room for the <paramref name="title"/> and
            /// the <paramref name="icon"/>, up to <see cref="Wide"/>.</param>
            /// <param name="icon">A file.</param>
            public static string Open(string title, int width = Wide, string? icon = null)
            {
                return Open(title, new OpenOptions { Width = width, Icon = icon });
            }
        }

        /// <summary>Options for <c>Windows.Open</c>.</summary>
        public sealed class OpenOptions
        {
            /// <summary>
            /// Room for the <c>title</c> and
            /// the <see cref="Icon"/>, up to <see cref="Windows.Wide"/>.
            /// </summary>
            public int Width { get; init; } = Windows.Wide;

            /// <summary>A file.</summary>
            public string? Icon { get; init; }
        }
        """);

    [Fact]
    public Task A_call_that_sets_no_option_stays_as_it_is() => OptionsFix.AssertGivesAsync(
        """
        #nullable enable
        class Mail
        {
            string Test() => Send("ann");

            string Send(string to, int retries = 3, bool urgent = true) => to + retries + urgent; // Why.
        }
        """,
        """
        #nullable enable
        class Mail
        {
            string Test() => Send("ann");

            string Send(string to, SendOptions? options = null)
            {
                options ??= new SendOptions();

                return to + options.Retries + options.Urgent;
            } // Why.

            private sealed class SendOptions
            {
                public int Retries { get; init; } = 3;
                public bool Urgent { get; init; } = true;
            }
        }
        """);

    [Fact]
    public Task Without_required_the_mandatory_values_go_through_a_constructor() => OptionsFix.AssertGivesAsync(
        """
        class Mail
        {
            string Test(string text) => Send("ann", text, true, retries: 5);

            string Send(string to, string text, bool urgent, int retries = 3)
            {
                string line = to + retries + urgent;
                text += line;
                return text;
            }
        }
        """,
        """
        class Mail
        {
            string Test(string text) => Send("ann", new SendOptions(text, urgent: true) { Retries = 5 });

            string Send(string to, SendOptions options)
            {
                string text = options.Text;

                string line = to + options.Retries + options.Urgent;
                text += line;
                return text;
            }

            private sealed class SendOptions
            {
                public SendOptions(string text, bool urgent)
                {
                    Text = text;
                    Urgent = urgent;
                }

                public string Text { get; }
                public bool Urgent { get; }
                public int Retries { get; set; } = 3;
            }
        }
        """,
        LanguageVersion.CSharp7_3);

    [Fact]
    public Task Stacked_lists_stay_stacked_and_comments_follow_their_values() => OptionsFix.AssertGivesAsync(
        """
        class Mail
        {
            void Test() => Send(
                "ann", // A friend.
                () =>
                {
                    return 1;
                },
                /* at most */ 5);

            void Send(
                string to,
                System.Func<int> text, // Made late.
                int retries)
            {
            }
        }
        """,
        """
        class Mail
        {
            void Test() => Send(
                "ann", // A friend.
                new SendOptions
                {
                    Text = () =>
                    {
                        return 1;
                    },
                    Retries = 5 /* at most */
                });

            void Send(
                string to,
                SendOptions options)
            {
            }

            private sealed class SendOptions
            {
                // Made late.
                public required System.Func<int> Text { get; init; }

                public required int Retries { get; init; }
            }
        }
        """);

    [Fact]
    public Task Tabs_line_ends_and_braces_are_those_of_the_file() => OptionsFix.AssertGivesAsync(
        InOtherStyle("""
            namespace Shop {
                public class Mail {
                    public Mail(string host, int port, int retries) {
                        port++;
                    }
                }
            }
            """),
        InOtherStyle("""
            namespace Shop {
                public class Mail {
                    public Mail(string host, MailOptions options) {
                        var port = options.Port;

                        port++;
                    }

                    public Mail(string host, int port, int retries) : this(host, new MailOptions { Port = port, Retries = retries }) {
                    }
                }

                public sealed class MailOptions {
                    public required int Port { get; init; }
                    public required int Retries { get; init; }
                }
            }
            """));

    private static string InOtherStyle(string code) => code.Replace("    ", "\t").ReplaceLineEndings("\r\n");
}
