#pragma once

#include <QWidget>

namespace gouache {

class CropTool;
class Document;

/// The row of settings for the crop tool: shape, angle and margin.
class CropOptions : public QWidget {
    Q_OBJECT

public:
    CropOptions(Document& document, CropTool& tool, QAction* leave);
};

} // namespace gouache
