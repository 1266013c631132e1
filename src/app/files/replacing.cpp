#include "app/files/replacing.h"

#include "app/shell/prompts.h"
#include "formats/text/translation.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace gouache {
namespace {

struct Replacing {
    Q_DECLARE_TR_FUNCTIONS(Replacing)
};

} // namespace

void whenWritable(QWidget* parent, const QStringList& paths, const InputFiles& inputs,
                  const std::function<void()>& write)
{
    QStringList existing;
    try {
        for (const QString& path : paths)
            if (!shouldWrite(path, IfExisting::Skip, inputs))
                existing << QFileInfo(path).fileName();
    } catch (const std::exception& failure) {
        return complain(parent, explanation(failure));
    }
    if (existing.isEmpty())
        return write();
    const bool one = existing.size() == 1;
    ask(parent,
        one ? Replacing::tr("Replace %1?").arg(existing.front())
            : Replacing::tr("Replace %1 files?").arg(existing.size()),
        one ? Replacing::tr("A file of this name is there already.")
            : Replacing::tr("They are there already, from %1 to %2.").arg(existing.front(), existing.back()),
        {{Replacing::tr("Replace"), Answer::Role::Accept, write}, {Replacing::tr("Cancel"), Answer::Role::Reject}});
}

} // namespace gouache
