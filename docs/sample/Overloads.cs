using System;

namespace Sample;

internal static class Log
{
    public static void Error(string message, Exception exception) { }

    public static void Error(Exception exception, string message) { }
}
