#include "masks/find/cascade.h"
#include "masks/samples.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/imgproc.hpp>
#include <opencv2/objdetect.hpp>

#include <set>

using namespace gouache;
using namespace gouache::masks;
using namespace gouache::test;

class CascadeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itFindsWhatOpenCvFinds_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* name :
             {"frontalface_alt2", "frontalface_alt", "frontalface_default", "eye", "eye_tree_eyeglasses"})
            QTest::newRow(name) << name;
    }
    void itFindsWhatOpenCvFinds()
    {
        QFETCH(QString, name);
        cv::Mat1b grey;
        cv::cvtColor(sample("astronaut.jpg")(cv::Rect(101, 20, 253, 221)), grey, cv::COLOR_RGB2GRAY);
        cv::CascadeClassifier plain;
        for (const std::filesystem::path& folder : dataFolders())
            if (const auto file = folder / ("opencv4/haarcascades/haarcascade_" + name.toStdString() + ".xml");
                exists(file))
                plain.load(file.string());
        std::vector<cv::Rect> boxes;
        std::vector<int> votes;
        plain.detectMultiScale(grey, boxes, votes, 1.05, 1, 0, {22, 22}, {160, 160});
        using Finds = std::set<std::tuple<double, double, double, int>>;
        Finds expected;
        for (size_t i = 0; i < boxes.size(); ++i)
            expected.emplace(boxes[i].x + boxes[i].width / 2.0, boxes[i].y + boxes[i].height / 2.0, boxes[i].width,
                             votes[i]);
        QVERIFY(!expected.empty());

        forEachSimdTarget([&](const char* target) {
            Finds found;
            for (const Cascade::Find& find : Cascade(name.toStdString()).find(grey, 22, 160, 1.05))
                found.emplace(find.centre.x, find.centre.y, find.width, find.votes);
            QVERIFY2(found == expected, target);
        });
    }
};

QTEST_GUILESS_MAIN(CascadeTest)
#include "cascade_test.moc"
