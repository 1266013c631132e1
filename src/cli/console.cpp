#include "cli/console.h"

#include "core/platform.h"
#include "formats/text/translation.h"

#include <QStringList>

#include <cstdio>

namespace gouache::cli {
namespace {

using namespace std::chrono_literals;

constexpr int lineWidth = 80;

bool progressIsShown = false;

/// A file's name may hold anything, and must neither break a line nor command the terminal.
QByteArray printable(QString text)
{
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control)
            letter = '?';
    return text.toUtf8();
}

void clearProgress()
{
    if (std::exchange(progressIsShown, false))
        std::fputs("\r\033[K", stderr);
}

void say(const QString& line)
{
    clearProgress();
    std::fprintf(stderr, "%s\n", printable(line).constData());
}

QString clockText(int64_t seconds)
{
    const auto padded = [](int64_t number) { return QString::number(number).rightJustified(2, '0'); };
    const int64_t minutes = seconds / 60;
    const QString lead =
        minutes < 60 ? QString::number(minutes) : QString::number(minutes / 60) + ':' + padded(minutes % 60);
    return lead + ':' + padded(seconds % 60);
}

} // namespace

void print(const QString& text)
{
    if (std::fputs(text.toUtf8().constData(), stdout) < 0 || std::fflush(stdout) != 0)
        throw Error(translatable("Console", "Cannot write to standard output."));
}

void report(const std::exception& failure, const QString& file)
{
    const QString sentence = explanation(failure);
    say(sentence.contains(file) ? sentence : file + ": " + sentence);
}

void warn(const std::vector<Error>& warnings)
{
    for (const Error& warning : warnings)
        say("warning: " + explanation(warning));
}

QString hanging(const QString& term, int column, const QString& text)
{
    QString done;
    QString line = term;
    bool lineHasText = false;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        const bool fits =
            lineHasText ? line.size() + 1 + word.size() <= lineWidth : term.isEmpty() || term.size() < column;
        if (!fits)
            done += std::exchange(line, {}) + '\n';
        line = fits && lineHasText ? line + ' ' + word : line.leftJustified(column) + word;
        lineHasText = true;
    }
    return done + line + '\n';
}

QString progressText(double share, std::chrono::duration<double> elapsed)
{
    const QString percent = QString::number(int(share * 100));
    if (elapsed < 1s || share <= 0)
        return translated(translatable("Console", "%1%")).arg(percent);
    const double left = std::ceil(elapsed.count() * (1 - share) / share);
    return translated(translatable("Console", "%1%, %2 left")).arg(percent, clockText(int64_t(std::min(left, 1e9))));
}

Progress::Progress(const Stop& stop) : m_options{.stop = stop}
{
    m_options.warn = [this](const Error& warning) {
        say("warning: " + (m_subject.isEmpty() ? m_subject : m_subject + ": ") + explanation(warning));
    };
    if (platform::errorsGoToTerminal() && qgetenv("TERM") != "dumb")
        m_options.progress = [this](double share) { show(share); };
}

Progress::~Progress()
{
    clearProgress();
}

void Progress::show(double share)
{
    const auto now = Stop::Clock::now();
    if (now - m_lastShown < 150ms)
        return;
    m_lastShown = now;
    // Wrapping is off meanwhile, as a wrapped line could not be rewritten.
    std::fprintf(stderr, "\r\033[?7l%s\033[K\033[?7h",
                 printable(progressText(share, now - m_start) + "  " + m_subject).constData());
    progressIsShown = true;
}

} // namespace gouache::cli
