#include "core/claim.h"
#include "core/memory.h"

#include <QTest>

using namespace gouache;

class MemoryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void blocksMadeAheadServeTheNextRunAndCountAgainstTheBudget()
    {
        constexpr size_t bytes = size_t(4) << 20;
        std::vector<std::shared_ptr<void>> cached{allocateBlock(bytes), allocateBlock(bytes)};
        warmBlocks([] { return true; });
        QCOMPARE(Claim::total(), 2 * bytes);

        cached.push_back(allocateBlock(bytes));
        QCOMPARE(Claim::total(), bytes);
        warmBlocks([] { return false; });
        QCOMPARE(Claim::total(), bytes);
    }
};

QTEST_GUILESS_MAIN(MemoryTest)
#include "memory_test.moc"
