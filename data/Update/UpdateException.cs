namespace MimeDb.Update;

/// <summary>A failure whose message tells the maintainer all there is to know, so it is printed without a stack trace.</summary>
internal sealed class UpdateException(string message) : Exception(message);
