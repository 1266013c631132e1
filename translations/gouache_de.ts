<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Archive</name>
    <message>
        <source>Cannot pack the file: %1.</source>
        <translation>Die Datei kann nicht gepackt werden: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off.</source>
        <translation>Die Datei ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>Its part %1 is damaged.</source>
        <translation>Der Teil %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>Its part %1 is missing.</source>
        <translation>Der Teil %1 fehlt.</translation>
    </message>
    <message>
        <source>Its part %1 is too large.</source>
        <translation>Der Teil %1 ist zu groß.</translation>
    </message>
</context>
<context>
    <name>Areas</name>
    <message>
        <source>Whole picture</source>
        <translation>Ganzes Bild</translation>
    </message>
    <message>
        <source>Not %1</source>
        <translation>Nicht %1</translation>
    </message>
    <message>
        <source>The area &quot;%1&quot; has no mask; give one with --mask &quot;%1=FILE&quot;.</source>
        <translation>Der Bereich „%1“ hat keine Maske; geben Sie eine mit --mask &quot;%1=FILE&quot; an.</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>Cannot read the folder %1: permission is denied.</source>
        <translation>Der Ordner %1 kann nicht gelesen werden: Zugriff verweigert.</translation>
    </message>
    <message>
        <source>%1 exists already; replace it with --force, or leave it with --skip-existing.</source>
        <translation>%1 existiert bereits; mit --force ersetzen oder mit --skip-existing überspringen.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2.</source>
        <translation>Der Ordner %1 kann nicht erstellt werden: %2.</translation>
    </message>
    <message>
        <source>%1 has another shape than the painted masks; use automatic masks or none.</source>
        <translation>%1 hat ein anderes Seitenverhältnis als die gemalten Masken; verwenden Sie automatische Masken oder keine.</translation>
    </message>
    <message>
        <source>%1 is a clip or a project of one; export it as a clip.</source>
        <translation>%1 ist ein Clip oder das Projekt eines Clips; exportieren Sie es als Clip.</translation>
    </message>
    <message>
        <source>%1 is left out, since its suffix is not that of a format that can be read.</source>
        <translation>%1 wird ausgelassen, da die Endung zu keinem lesbaren Format gehört.</translation>
    </message>
</context>
<context>
    <name>BatchDialog</name>
    <message>
        <source>Apply to Many Files</source>
        <translation>Auf viele Dateien anwenden</translation>
    </message>
    <message>
        <source>The current look is applied to each picture in the queue.</source>
        <translation>Der aktuelle Look wird auf jedes Bild in der Warteschlange angewendet.</translation>
    </message>
    <message>
        <source>Drop pictures or folders here</source>
        <translation>Bilder oder Ordner hier ablegen</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Add Pictures…</source>
        <translation>Bilder hinzufügen…</translation>
    </message>
    <message>
        <source>Put pictures in the queue</source>
        <translation>Bilder in die Warteschlange stellen</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Put every picture of a folder in the queue</source>
        <translation>Alle Bilder eines Ordners in die Warteschlange stellen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Take the selected pictures out of the queue</source>
        <translation>Die ausgewählten Bilder aus der Warteschlange nehmen</translation>
    </message>
    <message>
        <source>&amp;Into folder:</source>
        <translation>&amp;Zielordner:</translation>
    </message>
    <message>
        <source>Where the results are written</source>
        <translation>Wohin die Ergebnisse geschrieben werden</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>Zielordner</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>Den Ordner wählen</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>F&amp;ormat:</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>Der Dateityp</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Find the subject of each picture</source>
        <translation>Motiv in jedem Bild finden</translation>
    </message>
    <message>
        <source>Protect the eyes in each picture</source>
        <translation>Augen in jedem Bild schützen</translation>
    </message>
    <message>
        <source>Find faces and protect their eyes</source>
        <translation>Gesichter finden und ihre Augen schützen</translation>
    </message>
    <message>
        <source>Skip pictures that are already done</source>
        <translation>Bereits fertige Bilder überspringen</translation>
    </message>
    <message>
        <source>Leave results that exist as they are, so that a stopped queue can go on</source>
        <translation>Vorhandene Ergebnisse belassen, damit eine angehaltene Warteschlange fortgesetzt werden kann</translation>
    </message>
    <message>
        <source>How much of the queue is done</source>
        <translation>Wie viel der Warteschlange erledigt ist</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Start or stop the queue</source>
        <translation>Die Warteschlange starten oder anhalten</translation>
    </message>
    <message>
        <source>Make a detail mask from what is sharp and stands out</source>
        <translation>Eine Detailmaske aus dem erstellen, was scharf ist und hervorsticht</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>&amp;Quality:</source>
        <translation>&amp;Qualität:</translation>
    </message>
    <message>
        <source>Higher is truer, and makes a larger file</source>
        <translation>Höher ist originalgetreuer und ergibt eine größere Datei</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
</context>
<context>
    <name>Brush</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Repaints the picture stroke by stroke, with bristles, dry tails and thick paint.</source>
        <translation>Malt das Bild Strich für Strich neu, mit Borsten, trockenen Enden und dicker Farbe.</translation>
    </message>
    <message>
        <source>Widest brush</source>
        <translation>Breitester Pinsel</translation>
    </message>
    <message>
        <source>The brush that blocks in the picture, and paints all that is flat or out of focus.</source>
        <translation>Der Pinsel, der das Bild anlegt und alles Flächige oder Unscharfe malt.</translation>
    </message>
    <message>
        <source>Finest brush</source>
        <translation>Feinster Pinsel</translation>
    </message>
    <message>
        <source>The smallest brush that is used where no Detail is painted.</source>
        <translation>Der kleinste Pinsel, wo kein Detail gemalt ist.</translation>
    </message>
    <message>
        <source>Finest brush under Detail</source>
        <translation>Feinster Pinsel bei Detail</translation>
    </message>
    <message>
        <source>The smallest brush where Detail is painted, if that is the smaller one.</source>
        <translation>Der kleinste Pinsel, wo Detail gemalt ist, sofern er der kleinere ist.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>How small a difference from the photo is worth another stroke.</source>
        <translation>Wie klein ein Unterschied zum Foto sein darf, der noch einen Strich lohnt.</translation>
    </message>
    <message>
        <source>Stroke length</source>
        <translation>Strichlänge</translation>
    </message>
    <message>
        <source>About how many times its width a stroke may run.</source>
        <translation>Etwa das Wievielfache seiner Breite ein Strich laufen darf.</translation>
    </message>
    <message>
        <source>Stroke angle</source>
        <translation>Strichwinkel</translation>
    </message>
    <message>
        <source>The slant of strokes where the picture has no direction of its own, anticlockwise.</source>
        <translation>Die Neigung der Striche, wo das Bild keine eigene Richtung hat, gegen den Uhrzeigersinn.</translation>
    </message>
    <message>
        <source>Looseness</source>
        <translation>Lockerheit</translation>
    </message>
    <message>
        <source>How far strokes stray from the direction of the forms and run over their edges.</source>
        <translation>Wie weit Striche von der Richtung der Formen abweichen und über ihre Kanten laufen.</translation>
    </message>
    <message>
        <source>Steady hand</source>
        <translation>Ruhige Hand</translation>
    </message>
    <message>
        <source>Long, clean lines and edges get long, clean strokes.</source>
        <translation>Lange, klare Linien und Kanten bekommen lange, klare Striche.</translation>
    </message>
    <message>
        <source>Likeness under Detail</source>
        <translation>Ähnlichkeit bei Detail</translation>
    </message>
    <message>
        <source>How closely the small strokes keep to the picture where Detail is painted.</source>
        <translation>Wie eng die kleinen Striche dem Bild folgen, wo Detail gemalt ist.</translation>
    </message>
    <message>
        <source>Care for small faces</source>
        <translation>Sorgfalt für kleine Gesichter</translation>
    </message>
    <message>
        <source>Treats small patches of skin colour as if Detail were painted on them.</source>
        <translation>Behandelt kleine hautfarbene Flecken, als wäre Detail darauf gemalt.</translation>
    </message>
    <message>
        <source>Subtlety</source>
        <translation>Feingefühl</translation>
    </message>
    <message>
        <source>Gives pictures of low contrast more strokes, and busy ones fewer.</source>
        <translation>Gibt kontrastarmen Bildern mehr Striche und unruhigen weniger.</translation>
    </message>
    <message>
        <source>Variation number</source>
        <translation>Variantennummer</translation>
    </message>
    <message>
        <source>Each number gives another painting of the same picture.</source>
        <translation>Jede Zahl ergibt ein anderes Gemälde desselben Bildes.</translation>
    </message>
    <message>
        <source>Broken colour</source>
        <translation>Gebrochene Farbe</translation>
    </message>
    <message>
        <source>How much the colour differs from one stroke to the next.</source>
        <translation>Wie stark sich die Farbe von Strich zu Strich unterscheidet.</translation>
    </message>
    <message>
        <source>Bristles</source>
        <translation>Borsten</translation>
    </message>
    <message>
        <source>How strongly the hairs of the brush streak the colour.</source>
        <translation>Wie stark die Pinselhaare die Farbe streifen.</translation>
    </message>
    <message>
        <source>Dryness</source>
        <translation>Trockenheit</translation>
    </message>
    <message>
        <source>How soon a stroke runs out of paint and breaks up.</source>
        <translation>Wie bald einem Strich die Farbe ausgeht und er aufbricht.</translation>
    </message>
    <message>
        <source>Tidiness</source>
        <translation>Sauberkeit</translation>
    </message>
    <message>
        <source>Keeps strokes from breaking up over paint of a very different colour.</source>
        <translation>Verhindert, dass Striche über sehr anderer Farbe aufbrechen.</translation>
    </message>
    <message>
        <source>Wet into wet</source>
        <translation>Nass in Nass</translation>
    </message>
    <message>
        <source>How much strokes pick up the paint below and melt into it.</source>
        <translation>Wie stark Striche die Farbe darunter aufnehmen und mit ihr verschmelzen.</translation>
    </message>
    <message>
        <source>Thick paint</source>
        <translation>Dicke Farbe</translation>
    </message>
    <message>
        <source>How far the paint stands out and catches the light.</source>
        <translation>Wie weit die Farbe hervortritt und das Licht fängt.</translation>
    </message>
    <message>
        <source>Canvas weave</source>
        <translation>Leinwandstruktur</translation>
    </message>
    <message>
        <source>How much the canvas shows through thin paint.</source>
        <translation>Wie stark die Leinwand durch dünne Farbe scheint.</translation>
    </message>
    <message>
        <source>Open shadows</source>
        <translation>Offene Schatten</translation>
    </message>
    <message>
        <source>Lightens and colours the darkest paint, so that its brushwork shows.</source>
        <translation>Hellt die dunkelste Farbe auf und tönt sie, damit die Pinselführung sichtbar wird.</translation>
    </message>
    <message>
        <source>Warm ground</source>
        <translation>Warmer Grund</translation>
    </message>
    <message>
        <source>How much burnt sienna shows in the gaps between strokes.</source>
        <translation>Wie viel gebrannte Siena in den Lücken zwischen den Strichen zu sehen ist.</translation>
    </message>
    <message>
        <source>Unfinished edge</source>
        <translation>Unfertiger Rand</translation>
    </message>
    <message>
        <source>About how far short of the picture&apos;s edge the strokes stop.</source>
        <translation>Etwa wie weit vor dem Bildrand die Striche enden.</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>How much of the painting is done, from the bare canvas to the last touch.</source>
        <translation>Wie viel des Gemäldes fertig ist, von der leeren Leinwand bis zum letzten Tupfer.</translation>
    </message>
</context>
<context>
    <name>Cartoon</name>
    <message>
        <source>Cartoon</source>
        <translation>Cartoon</translation>
    </message>
    <message>
        <source>Smoothed colour in soft bands, under ink lines.</source>
        <translation>Geglättete Farbe in weichen Abstufungen unter Tuschelinien.</translation>
    </message>
    <message>
        <source>Colour and lines</source>
        <translation>Farbe und Linien</translation>
    </message>
    <message>
        <source>Lines only</source>
        <translation>Nur Linien</translation>
    </message>
    <message>
        <source>Colour only</source>
        <translation>Nur Farbe</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Whether to draw the colour, the ink lines on white, or both.</source>
        <translation>Ob die Farbe, die Tuschelinien auf Weiß oder beides gezeichnet wird.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>How far similar colours run together in each pass.</source>
        <translation>Wie weit ähnliche Farben in jedem Durchgang ineinanderlaufen.</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Differences of colour below this melt away; stronger ones stay.</source>
        <translation>Farbunterschiede unter diesem Wert verschmelzen; stärkere bleiben.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>How many times the colour is smoothed.</source>
        <translation>Wie oft die Farbe geglättet wird.</translation>
    </message>
    <message>
        <source>Background blur</source>
        <translation>Hintergrundunschärfe</translation>
    </message>
    <message>
        <source>Line cleanness</source>
        <translation>Sauberkeit der Linien</translation>
    </message>
    <message>
        <source>How many passes come before the lines are traced; more leave fewer specks.</source>
        <translation>Wie viele Durchgänge vor dem Nachziehen der Linien liegen; mehr hinterlassen weniger Flecken.</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>Wider lines also pass over smaller details.</source>
        <translation>Breitere Linien übergehen auch kleinere Details.</translation>
    </message>
    <message>
        <source>Line amount</source>
        <translation>Linienmenge</translation>
    </message>
    <message>
        <source>Higher values give lines to fainter edges.</source>
        <translation>Höhere Werte geben auch schwächeren Kanten Linien.</translation>
    </message>
    <message>
        <source>Line hardness</source>
        <translation>Linienhärte</translation>
    </message>
    <message>
        <source>From soft pencil to hard ink.</source>
        <translation>Von weichem Bleistift bis zu harter Tusche.</translation>
    </message>
    <message>
        <source>Shades</source>
        <translation>Tonstufen</translation>
    </message>
    <message>
        <source>The number of bands from black to white; 0 keeps the shading smooth.</source>
        <translation>Die Zahl der Abstufungen von Schwarz bis Weiß; bei 0 bleibt die Schattierung stufenlos.</translation>
    </message>
    <message>
        <source>Band hardness, gentle shading</source>
        <translation>Stufenhärte, sanfter Verlauf</translation>
    </message>
    <message>
        <source>How abruptly one band meets the next where the light changes slowly.</source>
        <translation>Wie abrupt eine Tonstufe in die nächste übergeht, wo sich das Licht langsam ändert.</translation>
    </message>
    <message>
        <source>Band hardness, steep shading</source>
        <translation>Stufenhärte, steiler Verlauf</translation>
    </message>
    <message>
        <source>How abruptly one band meets the next where the light changes quickly.</source>
        <translation>Wie abrupt eine Tonstufe in die nächste übergeht, wo sich das Licht schnell ändert.</translation>
    </message>
    <message>
        <source>Gentle shading up to</source>
        <translation>Sanfter Verlauf bis</translation>
    </message>
    <message>
        <source>Shading is gentle where the light changes more slowly than this.</source>
        <translation>Ein Verlauf ist sanft, wo sich das Licht langsamer ändert als dieser Wert.</translation>
    </message>
    <message>
        <source>Steep shading from</source>
        <translation>Steiler Verlauf ab</translation>
    </message>
    <message>
        <source>Shading is steep where the light changes more quickly than this.</source>
        <translation>Ein Verlauf ist steil, wo sich das Licht schneller ändert als dieser Wert.</translation>
    </message>
    <message>
        <source>Tighten edges</source>
        <translation>Kanten straffen</translation>
    </message>
    <message>
        <source>Draws colour in towards edges, which sharpens them.</source>
        <translation>Zieht Farbe zu den Kanten hin und schärft sie dadurch.</translation>
    </message>
    <message>
        <source>Tightening reach</source>
        <translation>Reichweite der Straffung</translation>
    </message>
    <message>
        <source>From how far colour is drawn in towards an edge.</source>
        <translation>Aus welcher Entfernung Farbe zu einer Kante gezogen wird.</translation>
    </message>
    <message>
        <source>Blurs even strong edges wherever no Detail is painted.</source>
        <translation>Zeichnet auch starke Kanten weich, wo kein Detail gemalt ist.</translation>
    </message>
    <message>
        <source>Pure black and white</source>
        <translation>Reines Schwarz und Weiß</translation>
    </message>
    <message>
        <source>Spreads the bands so that white paper stays white, and black ink black.</source>
        <translation>Spreizt die Stufen, damit weißes Papier weiß und schwarze Tusche schwarz bleibt.</translation>
    </message>
    <message>
        <source>Mark size under Detail</source>
        <translation>Strichgröße bei Detail</translation>
    </message>
    <message>
        <source>The size of smoothing, lines and bands where Detail is painted.</source>
        <translation>Die Größe von Glättung, Linien und Stufen, wo Detail gemalt ist.</translation>
    </message>
</context>
<context>
    <name>Channels</name>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Find Subject</source>
        <translation>Motiv finden</translation>
    </message>
    <message>
        <source>Salience mask</source>
        <translation>Betonungsmaske</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>Schutz</translation>
    </message>
    <message>
        <source>Paint over what must stay true to the photo, such as the eyes.</source>
        <translation>Übermalen Sie, was dem Foto treu bleiben muss, etwa die Augen.</translation>
    </message>
    <message>
        <source>No face was found in %1, so nothing is protected.</source>
        <translation>In %1 wurde kein Gesicht gefunden, daher wird nichts geschützt.</translation>
    </message>
    <message>
        <source>Find Eyes</source>
        <translation>Augen finden</translation>
    </message>
    <message>
        <source>Protection mask</source>
        <translation>Schutzmaske</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Draw the way that the marks should run. The circle shows how far a line steers them.</source>
        <translation>Zeichnen Sie, wie die Striche laufen sollen. Der Kreis zeigt, wie weit eine Linie sie lenkt.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Halten</translation>
    </message>
    <message>
        <source>Paint an area to keep it as it is at this step, then play on.</source>
        <translation>Malen Sie einen Bereich, der wie in diesem Schritt bleiben soll, und spielen Sie dann weiter ab.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Motiv</translation>
    </message>
    <message>
        <source>Paint to correct the subject, or drag a box around it with the Subject tool.</source>
        <translation>Malen Sie, um das Motiv zu korrigieren, oder ziehen Sie mit dem Motiv-Werkzeug einen Rahmen darum.</translation>
    </message>
    <message>
        <source>Not the subject</source>
        <translation>Nicht das Motiv</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Gesichter</translation>
    </message>
    <message>
        <source>Paint over a face that was missed, such as a pet&apos;s.</source>
        <translation>Übermalen Sie ein übersehenes Gesicht, etwa das eines Haustiers.</translation>
    </message>
    <message>
        <source>Not the faces</source>
        <translation>Nicht die Gesichter</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Augen</translation>
    </message>
    <message>
        <source>Paint over an eye that was missed, or click it with the Eye tool.</source>
        <translation>Übermalen Sie ein übersehenes Auge oder klicken Sie es mit dem Augen-Werkzeug an.</translation>
    </message>
    <message>
        <source>Not the eyes</source>
        <translation>Nicht die Augen</translation>
    </message>
    <message>
        <source>No ink</source>
        <translation>Keine Tusche</translation>
    </message>
    <message>
        <source>Paint over a line that ink should not draw.</source>
        <translation>Übermalen Sie eine Linie, die die Tusche nicht zeichnen soll.</translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation>Wegmalen</translation>
    </message>
    <message>
        <source>Cover clutter, such as a lamp post, and it is filled from its surroundings.</source>
        <translation>Störendes wie einen Laternenpfahl abdecken; es wird aus seiner Umgebung gefüllt.</translation>
    </message>
    <message>
        <source>Colour under</source>
        <translation>Farbe darunter</translation>
    </message>
    <message>
        <source>Lay in colour that the look treats as the photo. Ctrl+click picks a colour.</source>
        <translation>Farbe auftragen, die der Look wie das Foto behandelt. Strg+Klick nimmt eine Farbe auf.</translation>
    </message>
    <message>
        <source>Colour on top</source>
        <translation>Farbe darüber</translation>
    </message>
    <message>
        <source>Paint on the finished picture, as for a catchlight. Ctrl+click picks a colour.</source>
        <translation>Auf das fertige Bild malen, etwa ein Glanzlicht. Strg+Klick nimmt eine Farbe auf.</translation>
    </message>
    <message>
        <source>Paint over what matters, such as a face, to give it finer marks.</source>
        <translation>Übermalen Sie Wichtiges wie ein Gesicht, damit es feinere Striche bekommt.</translation>
    </message>
</context>
<context>
    <name>ClipPanel</name>
    <message>
        <source>Go to the key frame before this one</source>
        <translation>Zum vorherigen Keyframe gehen</translation>
    </message>
    <message>
        <source>Previous key frame</source>
        <translation>Vorheriger Keyframe</translation>
    </message>
    <message>
        <source>Go back one frame</source>
        <translation>Einen Frame zurückgehen</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorheriger Frame</translation>
    </message>
    <message>
        <source>Play or pause the stylized clip</source>
        <translation>Den stilisierten Clip abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Play clip</source>
        <translation>Clip abspielen</translation>
    </message>
    <message>
        <source>Go on one frame</source>
        <translation>Einen Frame weitergehen</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächster Frame</translation>
    </message>
    <message>
        <source>Go to the key frame after this one</source>
        <translation>Zum nächsten Keyframe gehen</translation>
    </message>
    <message>
        <source>Next key frame</source>
        <translation>Nächster Keyframe</translation>
    </message>
    <message>
        <source>Move through the clip. Painting makes a key frame.</source>
        <translation>Durch den Clip bewegen. Malen erzeugt einen Keyframe.</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Forget the masks painted on this frame</source>
        <translation>Die auf diesem Frame gemalten Masken verwerfen</translation>
    </message>
    <message>
        <source>Remove key frame</source>
        <translation>Keyframe entfernen</translation>
    </message>
    <message>
        <source>Track masks</source>
        <translation>Masken nachführen</translation>
    </message>
    <message>
        <source>Masks follow the motion from each key frame</source>
        <translation>Masken folgen der Bewegung ab jedem Keyframe</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>Beruhigen</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Play and export from this frame. Click again here to clear.</source>
        <translation>Ab diesem Einzelbild abspielen und exportieren. Ein weiterer Klick hier hebt das auf.</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>Anfangspunkt</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Play and export up to this frame. Click again here to clear.</source>
        <translation>Bis zu diesem Einzelbild abspielen und exportieren. Ein weiterer Klick hier hebt das auf.</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Endpunkt</translation>
    </message>
    <message>
        <source>Keep marks on what they paint, in playback and in the exported clip</source>
        <translation>Striche bleiben auf dem, was sie malen, beim Abspielen und im exportierten Clip</translation>
    </message>
</context>
<context>
    <name>Comb</name>
    <message>
        <source>Direction streaks</source>
        <translation>Richtungsschlieren</translation>
    </message>
    <message>
        <source>How strongly the direction brush streaks flat colour.</source>
        <translation>Wie stark der Richtungspinsel flächige Farbe streift.</translation>
    </message>
    <message>
        <source>Streak width</source>
        <translation>Schlierenbreite</translation>
    </message>
    <message>
        <source>How wide the streaks of the direction brush are.</source>
        <translation>Wie breit die Schlieren des Richtungspinsels sind.</translation>
    </message>
    <message>
        <source>Streak length</source>
        <translation>Schlierenlänge</translation>
    </message>
    <message>
        <source>How far the direction brush draws colour along.</source>
        <translation>Wie weit der Richtungspinsel die Farbe mitzieht.</translation>
    </message>
</context>
<context>
    <name>Cube</name>
    <message>
        <source>Line %1, &quot;%2&quot;, has a keyword that is not known.</source>
        <translation>Zeile %1, „%2“, hat ein unbekanntes Schlüsselwort.</translation>
    </message>
    <message>
        <source>It has neither LUT_3D_SIZE nor LUT_1D_SIZE.</source>
        <translation>Sie hat weder LUT_3D_SIZE noch LUT_1D_SIZE.</translation>
    </message>
    <message>
        <source>It ends after line %1 with %2 of its %3 colours.</source>
        <translation>Sie endet nach Zeile %1 mit %2 ihrer %3 Farben.</translation>
    </message>
    <message>
        <source>The end of its input range does not lie above the start.</source>
        <translation>Das Ende ihres Eingabebereichs liegt nicht über dem Anfang.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should have one number.</source>
        <translation>Zeile %1, „%2“, sollte eine Zahl enthalten.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should have %3 numbers with spaces between them.</source>
        <translation>Zeile %1, „%2“, sollte %3 Zahlen mit Leerzeichen dazwischen enthalten.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should be the only one to give a size, from 2 to %3.</source>
        <translation>Zeile %1, „%2“, sollte als einzige eine Größe angeben, von 2 bis %3.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, comes before LUT_3D_SIZE or LUT_1D_SIZE.</source>
        <translation>Zeile %1, „%2“, steht vor LUT_3D_SIZE oder LUT_1D_SIZE.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, is one more than the %3 colours of its size.</source>
        <translation>Zeile %1, „%2“, ist eine mehr als die %3 Farben ihrer Größe.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, is far out of range: white is 1.</source>
        <translation>Zeile %1, „%2“, liegt weit außerhalb des Bereichs: Weiß ist 1.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Sie ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>Cannot read the look-up table %1: %2</source>
        <translation>Die Farbtabelle %1 kann nicht gelesen werden: %2</translation>
    </message>
</context>
<context>
    <name>EditCommands</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
</context>
<context>
    <name>Errand</name>
    <message>
        <source>%1 is a clip, and only a picture can be returned.</source>
        <translation>%1 ist ein Clip, doch nur ein Bild kann zurückgegeben werden.</translation>
    </message>
    <message>
        <source>There is no look to repeat yet. Use Paint with Gouache first.</source>
        <translation>Es gibt noch keinen Look zum Wiederholen. Verwenden Sie zuerst „Paint with Gouache“.</translation>
    </message>
</context>
<context>
    <name>Error</name>
    <message>
        <source>There is not enough memory; try a smaller size.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus; versuchen Sie eine kleinere Größe.</translation>
    </message>
    <message>
        <source>The system cannot start another thread; try fewer threads.</source>
        <translation>Das System kann keinen weiteren Thread starten; versuchen Sie weniger Threads.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Etwas Unerwartetes ist schiefgegangen: %1</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Cannot write %1: the project&apos;s clip is not open.</source>
        <translation>%1 kann nicht geschrieben werden: Der Clip des Projekts ist nicht geöffnet.</translation>
    </message>
    <message>
        <source>Cannot write %1: its name must end with one of .%2.</source>
        <translation>%1 kann nicht geschrieben werden: Der Name muss mit einer dieser Endungen enden: .%2.</translation>
    </message>
    <message>
        <source>%1 x %2 pixels is more than %3 megapixels; choose a smaller size.</source>
        <translation>%1 x %2 Pixel sind mehr als %3 Megapixel; wählen Sie eine kleinere Größe.</translation>
    </message>
    <message>
        <source>Writing %1 would replace the input %2; choose another name.</source>
        <translation>Das Schreiben von %1 würde die Eingabe %2 ersetzen; wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot write %1: a plot is one .svg file; choose one frame.</source>
        <translation>%1 kann nicht geschrieben werden: Ein Plot ist eine einzelne .svg-Datei; wählen Sie ein Einzelbild.</translation>
    </message>
    <message>
        <source>Cannot write %1: only a look with an ink stage has lines to plot.</source>
        <translation>%1 kann nicht geschrieben werden: Nur ein Look mit einer Tusche-Stufe hat Linien zum Plotten.</translation>
    </message>
    <message>
        <source>Cannot write %1: only a look whose last stage is regions or ink, blended normally, has shapes.</source>
        <translation>%1 kann nicht geschrieben werden: Formen hat nur ein Look, dessen letzte Stufe Regionen oder Tusche ist und normal gemischt wird.</translation>
    </message>
    <message>
        <source>Cannot write %1: separations are of one picture; choose one frame.</source>
        <translation>%1 kann nicht geschrieben werden: Farbauszüge gelten für ein Bild; bitte ein Einzelbild wählen.</translation>
    </message>
    <message>
        <source>Cannot write %1: separations need regions with color=palette, or the color stage with paints and mixing=0.</source>
        <translation>%1 kann nicht geschrieben werden: Farbauszüge brauchen regions mit color=palette oder die Stufe color mit paints und mixing=0.</translation>
    </message>
    <message>
        <source>At this size, the picture around the crop would have more than %1 megapixels; choose a smaller size or a larger crop.</source>
        <translation>In dieser Größe hätte das Bild um den Ausschnitt mehr als %1 Megapixel; bitte eine kleinere Größe oder einen größeren Ausschnitt wählen.</translation>
    </message>
    <message>
        <source>A5</source>
        <translation>A5</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>A3</source>
        <translation>A3</translation>
    </message>
    <message>
        <source>A2</source>
        <translation>A2</translation>
    </message>
    <message>
        <source>A1</source>
        <translation>A1</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Tabloid</source>
        <translation>Tabloid</translation>
    </message>
    <message>
        <source>Cannot write %1: this build of Gouache reads AVIF but cannot write it; choose WebP or JPEG XL.</source>
        <translation>%1 kann nicht geschrieben werden: Diese Ausgabe von Gouache liest AVIF, schreibt es aber nicht; wählen Sie WebP oder JPEG XL.</translation>
    </message>
</context>
<context>
    <name>ExportCommands</name>
    <message>
        <source>Export Contact Sheet</source>
        <translation>Kontaktabzug exportieren</translation>
    </message>
    <message>
        <source>Export Filmstrip</source>
        <translation>Filmstreifen exportieren</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Export Numbered Steps</source>
        <translation>Nummerierte Schritte exportieren</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Wird kopiert</translation>
    </message>
    <message>
        <source>The result is on the clipboard.</source>
        <translation>Das Ergebnis ist in der Zwischenablage.</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>&amp;Datei:</translation>
    </message>
    <message>
        <source>Where the picture is written</source>
        <translation>Wohin das Bild geschrieben wird</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Choose the folder and the name</source>
        <translation>Ordner und Namen wählen</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>F&amp;ormat:</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>Der Dateityp</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>&amp;Depth:</source>
        <translation>Farb&amp;tiefe:</translation>
    </message>
    <message>
        <source>Sixteen bits keep smooth tones through further editing</source>
        <translation>Mit 16 Bit bleiben Verläufe auch bei weiterer Bearbeitung glatt</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Farbtiefe</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 Bit</translation>
    </message>
    <message>
        <source>&amp;Quality:</source>
        <translation>&amp;Qualität:</translation>
    </message>
    <message>
        <source>Higher is truer, and makes a larger file</source>
        <translation>Höher ist originalgetreuer und ergibt eine größere Datei</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Keep &amp;transparency</source>
        <translation>&amp;Transparenz behalten</translation>
    </message>
    <message>
        <source>Otherwise the clip is laid over white</source>
        <translation>Andernfalls wird der Clip auf Weiß gelegt</translation>
    </message>
    <message>
        <source>Keep the sequence&apos;s &amp;numbers</source>
        <translation>&amp;Nummern der Sequenz behalten</translation>
    </message>
    <message>
        <source>Otherwise the pictures are numbered from 0</source>
        <translation>Andernfalls werden die Bilder ab 0 nummeriert</translation>
    </message>
    <message>
        <source>For a pen &amp;plotter</source>
        <translation>Für einen Stift&amp;plotter</translation>
    </message>
    <message>
        <source>Only the middle of each line, with one layer for each pen, and blacks as close hatching</source>
        <translation>Nur die Mitte jeder Linie, mit einer Ebene je Stift und Schwarzflächen als dichter Schraffur</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>Separa&amp;tions</source>
        <translation>Farb&amp;auszüge</translation>
    </message>
    <message>
        <source>One black and white picture for each ink, for screen printing and risograph</source>
        <translation>Ein Schwarzweißbild für jede Druckfarbe, für Siebdruck und Risografie</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>Sch&amp;neller</translation>
    </message>
    <message>
        <source>Same as the photo</source>
        <translation>Wie das Foto</translation>
    </message>
    <message>
        <source>Sooner, with differences that are hard to see. A clip also grows larger.</source>
        <translation>Früher fertig, mit kaum sichtbaren Unterschieden. Ein Clip wird dabei größer.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: it is a folder.</source>
        <translation>%1 kann nicht gelesen werden: Es ist ein Ordner.</translation>
    </message>
    <message>
        <source>Cannot read %1: there is no such file.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder.</source>
        <translation>%1 kann nicht geschrieben werden: Es ist ein Ordner.</translation>
    </message>
    <message>
        <source>Cannot write %1: it is not an ordinary file.</source>
        <translation>%1 kann nicht geschrieben werden: Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Cannot write %1: the file is read-only.</source>
        <translation>%1 kann nicht geschrieben werden: Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder does not exist.</source>
        <translation>%1 kann nicht geschrieben werden: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder is read-only.</source>
        <translation>%1 kann nicht geschrieben werden: Der Ordner ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Cannot read %1: its name is not UTF-8; rename it.</source>
        <translation>%1 kann nicht gelesen werden: Der Name ist kein UTF-8; benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program has it open; close it there.</source>
        <translation>%1 kann nicht geschrieben werden: Ein anderes Programm hat die Datei geöffnet; schließen Sie sie dort.</translation>
    </message>
    <message>
        <source>Cannot write %1: Windows does not allow that name.</source>
        <translation>%1 kann nicht geschrieben werden: Windows erlaubt diesen Namen nicht.</translation>
    </message>
</context>
<context>
    <name>Fill</name>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Cuts the area out of the picture, for formats that keep transparency.</source>
        <translation>Schneidet den Bereich aus dem Bild, für Formate mit Transparenz.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>The colour that covers the area.</source>
        <translation>Die Farbe, die den Bereich bedeckt.</translation>
    </message>
    <message>
        <source>Plain colour</source>
        <translation>Einfarbig</translation>
    </message>
    <message>
        <source>Leaves an area as one plain colour, or transparent.</source>
        <translation>Lässt einen Bereich einfarbig oder transparent.</translation>
    </message>
</context>
<context>
    <name>Flow</name>
    <message>
        <source>Flow</source>
        <translation>Fluss</translation>
    </message>
    <message>
        <source>Melts detail into smooth, crisp shapes that follow fur, hair and folds.</source>
        <translation>Verschmilzt Details zu glatten, klaren Formen, die Fell, Haar und Falten folgen.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>How long the outlines flow: more steps round off larger shapes.</source>
        <translation>Wie lange die Umrisse fließen: Mehr Schritte runden größere Formen ab.</translation>
    </message>
    <message>
        <source>Follow the grain</source>
        <translation>Der Maserung folgen</translation>
    </message>
    <message>
        <source>Keeps the direction of fur, hair and folds; at 0 every shape turns round.</source>
        <translation>Erhält die Richtung von Fell, Haar und Falten; bei 0 wird jede Form rund.</translation>
    </message>
    <message>
        <source>Drying time</source>
        <translation>Trockenzeit</translation>
    </message>
    <message>
        <source>The steps until edges dry sharp: fewer give more contrast; at 0 they never do.</source>
        <translation>Die Schritte, bis Kanten scharf antrocknen: Weniger ergeben mehr Kontrast; bei 0 trocknen sie nie.</translation>
    </message>
    <message>
        <source>Edge spacing</source>
        <translation>Kantenabstand</translation>
    </message>
    <message>
        <source>How far apart the sharpened edges lie: higher gives broader patches.</source>
        <translation>Wie weit die geschärften Kanten auseinanderliegen: Höher ergibt breitere Flächen.</translation>
    </message>
    <message>
        <source>Edge softness</source>
        <translation>Kantenweichheit</translation>
    </message>
    <message>
        <source>The width over which a sharpened edge fades; at 0 it is jagged.</source>
        <translation>Die Breite, über die eine geschärfte Kante ausläuft; bei 0 ist sie gezackt.</translation>
    </message>
    <message>
        <source>Grain length</source>
        <translation>Länge der Maserung</translation>
    </message>
    <message>
        <source>How far the direction of the grain is smoothed: higher gives longer strokes.</source>
        <translation>Wie weit die Richtung der Maserung geglättet wird: Höher ergibt längere Striche.</translation>
    </message>
    <message>
        <source>Keep texture</source>
        <translation>Struktur erhalten</translation>
    </message>
    <message>
        <source>For how many steps strokes hold their direction: more keep more texture, and are quicker.</source>
        <translation>Wie viele Schritte lang Striche ihre Richtung halten: Mehr erhalten mehr Struktur und sind schneller.</translation>
    </message>
    <message>
        <source>No colour fringes</source>
        <translation>Keine Farbsäume</translation>
    </message>
    <message>
        <source>Moves red, green and blue together, so that thin lines take no tint.</source>
        <translation>Bewegt Rot, Grün und Blau gemeinsam, damit dünne Linien keinen Farbstich bekommen.</translation>
    </message>
    <message>
        <source>Flow where protected</source>
        <translation>Fluss bei Schutz</translation>
    </message>
    <message>
        <source>How fast protected areas still flow; at 0 they stay the photo.</source>
        <translation>Wie schnell geschützte Bereiche noch fließen; bei 0 bleiben sie wie das Foto.</translation>
    </message>
    <message>
        <source>Flow under Detail</source>
        <translation>Fluss bei Detail</translation>
    </message>
    <message>
        <source>How fast the picture flows where Detail is painted; a quarter keeps shapes of half the size.</source>
        <translation>Wie schnell das Bild fließt, wo Detail gemalt ist; ein Viertel erhält halb so große Formen.</translation>
    </message>
</context>
<context>
    <name>Frame</name>
    <message>
        <source>The crop %1 reaches outside the photo, which is %2 x %3 pixels.</source>
        <translation>Der Ausschnitt %1 ragt aus dem Foto, das %2 x %3 Pixel misst.</translation>
    </message>
    <message>
        <source>The crop %1 reaches outside the photo of %2 x %3 pixels, once that is turned.</source>
        <translation>Der Ausschnitt %1 ragt aus dem Foto von %2 x %3 Pixeln, sobald es gedreht ist.</translation>
    </message>
    <message>
        <source>A crop is a size and a corner, such as 1200x800+40+0, not &quot;%1&quot;.</source>
        <translation>Ein Ausschnitt ist eine Größe und eine Ecke wie 1200x800+40+0, nicht „%1“.</translation>
    </message>
</context>
<context>
    <name>Geodesic</name>
    <message>
        <source>Geodesic</source>
        <translation>Geodätisch</translation>
    </message>
    <message>
        <source>Fades small features like a glaze, and keeps every ragged outline.</source>
        <translation>Lässt Kleines wie unter einer Lasur verblassen und erhält jeden zerklüfteten Umriss.</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gleichmäßig</translation>
    </message>
    <message>
        <source>Along a direction</source>
        <translation>In eine Richtung</translation>
    </message>
    <message>
        <source>Away from a point</source>
        <translation>Von einem Punkt weg</translation>
    </message>
    <message>
        <source>Keep one tone</source>
        <translation>Einen Tonwert erhalten</translation>
    </message>
    <message>
        <source>Keep fine detail</source>
        <translation>Feine Details erhalten</translation>
    </message>
    <message>
        <source>Keep specks</source>
        <translation>Sprenkel erhalten</translation>
    </message>
    <message>
        <source>More in busy areas</source>
        <translation>Mehr in unruhigen Bereichen</translation>
    </message>
    <message>
        <source>Straight only</source>
        <translation>Nur gerade</translation>
    </message>
    <message>
        <source>Straight and diagonal</source>
        <translation>Gerade und diagonal</translation>
    </message>
    <message>
        <source>Abstraction</source>
        <translation>Abstraktion</translation>
    </message>
    <message>
        <source>Features of fewer pixels than this fade, but keep their outline.</source>
        <translation>Elemente mit weniger Pixeln verblassen, behalten aber ihren Umriss.</translation>
    </message>
    <message>
        <source>Abstraction under Detail</source>
        <translation>Abstraktion bei Detail</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>Vermischung</translation>
    </message>
    <message>
        <source>Higher values blend more texture into its surroundings.</source>
        <translation>Höhere Werte vermischen mehr Struktur mit ihrer Umgebung.</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>How the abstraction varies over the picture.</source>
        <translation>Wie sich die Abstraktion über das Bild verändert.</translation>
    </message>
    <message>
        <source>Least abstraction</source>
        <translation>Geringste Abstraktion</translation>
    </message>
    <message>
        <source>The size of the features that fade where the variation keeps the most.</source>
        <translation>Die Größe der Elemente, die verblassen, wo die Variation am meisten erhält.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>The abstraction grows to the right at 0 degrees, and upwards at 90.</source>
        <translation>Die Abstraktion wächst bei 0 Grad nach rechts und bei 90 nach oben.</translation>
    </message>
    <message>
        <source>Centre from the left</source>
        <translation>Mitte von links</translation>
    </message>
    <message>
        <source>Where the picture stays most detailed, as a share of its width.</source>
        <translation>Wo das Bild am detailreichsten bleibt, als Anteil seiner Breite.</translation>
    </message>
    <message>
        <source>Centre from the top</source>
        <translation>Mitte von oben</translation>
    </message>
    <message>
        <source>Where the picture stays most detailed, as a share of its height.</source>
        <translation>Wo das Bild am detailreichsten bleibt, als Anteil seiner Höhe.</translation>
    </message>
    <message>
        <source>Kept tone</source>
        <translation>Erhaltener Tonwert</translation>
    </message>
    <message>
        <source>The brightness that stays most detailed, from black at 0 to white at 255.</source>
        <translation>Die Helligkeit, die am detailreichsten bleibt, von Schwarz bei 0 bis Weiß bei 255.</translation>
    </message>
    <message>
        <source>Fine detail</source>
        <translation>Feine Details</translation>
    </message>
    <message>
        <source>Higher values keep fainter marks that stand out from their surroundings.</source>
        <translation>Höhere Werte erhalten schwächere Spuren, die sich von ihrer Umgebung abheben.</translation>
    </message>
    <message>
        <source>Fade specks</source>
        <translation>Sprenkel dämpfen</translation>
    </message>
    <message>
        <source>Higher values smooth stronger specks and textures too.</source>
        <translation>Höhere Werte glätten auch kräftigere Sprenkel und Strukturen.</translation>
    </message>
    <message>
        <source>Calm areas</source>
        <translation>Ruhige Bereiche</translation>
    </message>
    <message>
        <source>Lower values count more of the picture as busy, and abstract it more.</source>
        <translation>Bei niedrigeren Werten gilt mehr vom Bild als unruhig und wird stärker abstrahiert.</translation>
    </message>
    <message>
        <source>Colour runs</source>
        <translation>Farbe läuft</translation>
    </message>
    <message>
        <source>Colour that only runs straight is softer and quicker, but loses slanted hairs.</source>
        <translation>Farbe, die nur gerade läuft, ist weicher und schneller, verliert aber schräge Haare.</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Weichheit</translation>
    </message>
    <message>
        <source>Overlooks grain when following shapes, and softens their edges.</source>
        <translation>Übergeht Körnung beim Verfolgen von Formen und macht ihre Kanten weicher.</translation>
    </message>
    <message>
        <source>Coarseness</source>
        <translation>Grobheit</translation>
    </message>
    <message>
        <source>Picks up colour in dabs this wide, which is quicker; 0 chooses for you.</source>
        <translation>Nimmt Farbe in Tupfern dieser Breite auf, was schneller ist; 0 wählt automatisch.</translation>
    </message>
    <message>
        <source>The size of the features that fade where Detail is painted.</source>
        <translation>Die Größe der Merkmale, die verblassen, wo Detail gemalt ist.</translation>
    </message>
</context>
<context>
    <name>Grade</name>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Changes light and colour, or mixes the picture from a few paints.</source>
        <translation>Ändert Licht und Farbe oder mischt das Bild aus wenigen Malfarben.</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Belichtung</translation>
    </message>
    <message>
        <source>Lightens or darkens the picture, in stops.</source>
        <translation>Hellt das Bild auf oder dunkelt es ab, in Blendenstufen.</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Spreads the middle tones apart, or draws them together. Black and white stay.</source>
        <translation>Spreizt die Mitteltöne oder zieht sie zusammen. Schwarz und Weiß bleiben.</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>From grey to twice the colour.</source>
        <translation>Von Grau bis zur doppelten Farbe.</translation>
    </message>
    <message>
        <source>Warmth</source>
        <translation>Wärme</translation>
    </message>
    <message>
        <source>From cool, blue light to warm, amber light.</source>
        <translation>Von kühlem, blauem bis zu warmem, bernsteinfarbenem Licht.</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>Farbstich</translation>
    </message>
    <message>
        <source>From green to magenta.</source>
        <translation>Von Grün bis Magenta.</translation>
    </message>
    <message>
        <source>Toning</source>
        <translation>Tonung</translation>
    </message>
    <message>
        <source>How far the shadows and the lights lean to colours of their own.</source>
        <translation>Wie weit Schatten und Lichter zu eigenen Farben neigen.</translation>
    </message>
    <message>
        <source>Shadow colour</source>
        <translation>Schattenfarbe</translation>
    </message>
    <message>
        <source>The hue that toning gives the shadows.</source>
        <translation>Der Farbton, den die Tonung den Schatten gibt.</translation>
    </message>
    <message>
        <source>Light colour</source>
        <translation>Lichtfarbe</translation>
    </message>
    <message>
        <source>The hue that toning gives the lights.</source>
        <translation>Der Farbton, den die Tonung den Lichtern gibt.</translation>
    </message>
    <message>
        <source>Paints</source>
        <translation>Malfarben</translation>
    </message>
    <message>
        <source>A limited palette. Every colour is mixed from these paints, so give it a white and a dark.</source>
        <translation>Eine begrenzte Palette. Jede Farbe wird aus diesen Malfarben gemischt, daher gehören ein Weiß und eine dunkle dazu.</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>Mischen</translation>
    </message>
    <message>
        <source>From only the paints themselves to every mixture of them.</source>
        <translation>Von den reinen Malfarben bis zu jeder Mischung aus ihnen.</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>Farbtabelle</translation>
    </message>
    <message>
        <source>A .cube file from a grading program, which is kept with the look.</source>
        <translation>Eine .cube-Datei aus einem Farbkorrekturprogramm, die mit dem Look gespeichert wird.</translation>
    </message>
</context>
<context>
    <name>Ink</name>
    <message>
        <source>Ink</source>
        <translation>Tusche</translation>
    </message>
    <message>
        <source>Tapered pen lines, solid blacks and hatching, on white or over paint, which can be exported as vector art.</source>
        <translation>Spitz auslaufende Federlinien, Schwarzflächen und Schraffur, auf Weiß oder über Farbe, als Vektorgrafik exportierbar.</translation>
    </message>
    <message>
        <source>Ink found no lines to draw, so its page is blank.</source>
        <translation>Die Tusche hat keine Linien gefunden, daher bleibt ihr Blatt leer.</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>From the main contours alone to the full drawing.</source>
        <translation>Von den Hauptkonturen allein bis zur vollständigen Zeichnung.</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>Linienbreite</translation>
    </message>
    <message>
        <source>How broad a line of middling weight is.</source>
        <translation>Wie breit eine mittelstarke Linie ist.</translation>
    </message>
    <message>
        <source>Solid blacks</source>
        <translation>Schwarzflächen</translation>
    </message>
    <message>
        <source>How far up the tones the shadows are filled with ink.</source>
        <translation>Bis zu welchem Tonwert die Schatten mit Tusche gefüllt werden.</translation>
    </message>
    <message>
        <source>Hatching</source>
        <translation>Schraffur</translation>
    </message>
    <message>
        <source>How far up the tones the shadows are hatched.</source>
        <translation>Bis zu welchem Tonwert die Schatten schraffiert werden.</translation>
    </message>
    <message>
        <source>Ink colour</source>
        <translation>Tuschefarbe</translation>
    </message>
    <message>
        <source>The colour of lines, blacks and hatching.</source>
        <translation>Die Farbe von Linien, Schwarzflächen und Schraffur.</translation>
    </message>
    <message>
        <source>White paper</source>
        <translation>Weißes Papier</translation>
    </message>
    <message>
        <source>How much white covers the picture beneath the ink.</source>
        <translation>Wie viel Weiß das Bild unter der Tusche abdeckt.</translation>
    </message>
    <message>
        <source>Ink strength</source>
        <translation>Tuschestärke</translation>
    </message>
    <message>
        <source>Lower values thin the ink, so that what lies beneath shows through.</source>
        <translation>Niedrigere Werte verdünnen die Tusche, sodass der Untergrund durchscheint.</translation>
    </message>
    <message>
        <source>Added detail</source>
        <translation>Zusätzliches Detail</translation>
    </message>
    <message>
        <source>How much detail is added where it is painted.</source>
        <translation>Wie viel Detail dort hinzukommt, wo es gemalt ist.</translation>
    </message>
    <message>
        <source>Steady hand</source>
        <translation>Ruhige Hand</translation>
    </message>
    <message>
        <source>Higher values pass over the small bends of a line.</source>
        <translation>Höhere Werte übergehen die kleinen Biegungen einer Linie.</translation>
    </message>
    <message>
        <source>Thick and thin</source>
        <translation>Dick und dünn</translation>
    </message>
    <message>
        <source>How much a line swells where it matters, as a brush does and a felt tip does not.</source>
        <translation>Wie stark eine Linie an wichtigen Stellen anschwillt, wie beim Pinsel und anders als beim Filzstift.</translation>
    </message>
    <message>
        <source>Pointed ends</source>
        <translation>Spitze Enden</translation>
    </message>
    <message>
        <source>How much a line thins towards its ends.</source>
        <translation>Wie stark eine Linie zu ihren Enden hin dünner wird.</translation>
    </message>
    <message>
        <source>Leave out blur</source>
        <translation>Unschärfe auslassen</translation>
    </message>
    <message>
        <source>How much of what is out of focus gets no lines.</source>
        <translation>Wie viel von dem, was unscharf ist, keine Linien erhält.</translation>
    </message>
    <message>
        <source>Foliage</source>
        <translation>Laub</translation>
    </message>
    <message>
        <source>How many small marks stand for leaves, twigs and rubble.</source>
        <translation>Wie viele kleine Striche für Blätter, Zweige und Geröll stehen.</translation>
    </message>
    <message>
        <source>Closed fields</source>
        <translation>Geschlossene Felder</translation>
    </message>
    <message>
        <source>Closes gaps and adds missing borders, so that each field can be filled with colour.</source>
        <translation>Schließt Lücken und ergänzt fehlende Ränder, sodass sich jedes Feld mit Farbe füllen lässt.</translation>
    </message>
    <message>
        <source>Hatch spacing</source>
        <translation>Schraffurabstand</translation>
    </message>
    <message>
        <source>How far apart the lines of hatching lie.</source>
        <translation>Wie weit die Linien der Schraffur auseinanderliegen.</translation>
    </message>
    <message>
        <source>Hatch angle</source>
        <translation>Schraffurwinkel</translation>
    </message>
    <message>
        <source>The slant of hatching, anticlockwise, where the picture has no grain of its own.</source>
        <translation>Die Neigung der Schraffur gegen den Uhrzeigersinn, wo das Bild keine eigene Richtung hat.</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Fills small dark shapes that stand alone, such as buttons and nostrils.</source>
        <translation>Füllt kleine, allein stehende dunkle Formen wie Knöpfe und Nasenlöcher.</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Gesichter</translation>
    </message>
    <message>
        <source>Draws eyes and brows with care, and keeps skin clear of stray lines and blacks.</source>
        <translation>Zeichnet Augen und Brauen sorgfältig und hält die Haut frei von Streulinien und Schwarzflächen.</translation>
    </message>
    <message>
        <source>The photo</source>
        <translation>Das Foto</translation>
    </message>
    <message>
        <source>The picture beneath</source>
        <translation>Das Bild darunter</translation>
    </message>
    <message>
        <source>Find lines in</source>
        <translation>Linien suchen in</translation>
    </message>
    <message>
        <source>Whether lines follow the photo, or what the earlier stages have made of it.</source>
        <translation>Ob die Linien dem Foto folgen oder dem, was die früheren Stufen daraus gemacht haben.</translation>
    </message>
</context>
<context>
    <name>Installing</name>
    <message>
        <source>The plug-in is installed. %1</source>
        <translation>Das Plug-in ist installiert. %1</translation>
    </message>
    <message>
        <source>Restart Krita, and choose Tools &gt; Scripts &gt; Paint with Gouache.</source>
        <translation>Starten Sie Krita neu und wählen Sie Extras &gt; Skripte &gt; Paint with Gouache.</translation>
    </message>
    <message>
        <source>GIMP 3 has no settings in %1 yet. Start it once, and try again.</source>
        <translation>GIMP 3 hat noch keine Einstellungen in %1. Starten Sie es einmal und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Restart GIMP, and choose Filters &gt; Artistic &gt; Paint with Gouache.</source>
        <translation>Starten Sie GIMP neu und wählen Sie Filter &gt; Künstlerisch &gt; Paint with Gouache.</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be an object in braces, not %2.</source>
        <translation>%1 muss ein Objekt in geschweiften Klammern sein, nicht %2.</translation>
    </message>
    <message>
        <source>The key %1 is unknown; the keys here are %2.</source>
        <translation>Der Schlüssel %1 ist unbekannt; hier gibt es die Schlüssel %2.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Der Schlüssel „%1“ fehlt.</translation>
    </message>
    <message>
        <source>%1 must be text in quotes, not %2.</source>
        <translation>%1 muss Text in Anführungszeichen sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not %4.</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein, nicht %4.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht %4.</translation>
    </message>
    <message>
        <source>%1 must be true or false, not %2.</source>
        <translation>%1 muss true oder false sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 must be a list in brackets, not %2.</source>
        <translation>%1 muss eine Liste in eckigen Klammern sein, nicht %2.</translation>
    </message>
    <message>
        <source>%1 has %2 entries, and the limit is %3.</source>
        <translation>%1 hat %2 Einträge, erlaubt sind höchstens %3.</translation>
    </message>
    <message>
        <source>It is another kind of file, as it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>Es ist eine andere Art von Datei, denn &quot;format&quot;: &quot;%1&quot; fehlt.</translation>
    </message>
    <message>
        <source>It has format version %1, which is newer than this Gouache reads (%2); update Gouache.</source>
        <translation>Die Formatversion %1 ist neuer als die, die dieses Gouache liest (%2); aktualisieren Sie Gouache.</translation>
    </message>
    <message>
        <source>The key %1 is given twice; remove one.</source>
        <translation>Der Schlüssel %1 kommt zweimal vor; entfernen Sie einen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The text ends too early; the file may be cut off.</source>
        <translation>Der Text endet zu früh; die Datei ist möglicherweise unvollständig.</translation>
    </message>
    <message>
        <source>The text is not valid JSON at line %1, column %2.</source>
        <translation>Der Text ist in Zeile %1, Spalte %2 kein gültiges JSON.</translation>
    </message>
    <message>
        <source>The text is nested too deeply or has too many parts.</source>
        <translation>Der Text ist zu tief verschachtelt oder hat zu viele Teile.</translation>
    </message>
</context>
<context>
    <name>Kuwahara</name>
    <message>
        <source>Kuwahara</source>
        <translation>Kuwahara</translation>
    </message>
    <message>
        <source>Flat patches of paint that follow hair, fur and edges.</source>
        <translation>Flache Farbflecken, die Haar, Fell und Kanten folgen.</translation>
    </message>
    <message>
        <source>Flowing strokes</source>
        <translation>Fließende Striche</translation>
    </message>
    <message>
        <source>Round dabs</source>
        <translation>Runde Tupfer</translation>
    </message>
    <message>
        <source>Soft squares</source>
        <translation>Weiche Quadrate</translation>
    </message>
    <message>
        <source>Hard squares</source>
        <translation>Harte Quadrate</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>The shape of the patches of colour.</source>
        <translation>Die Form der Farbflecken.</translation>
    </message>
    <message>
        <source>Patch size</source>
        <translation>Fleckengröße</translation>
    </message>
    <message>
        <source>How far one patch of colour spreads.</source>
        <translation>Wie weit sich ein Farbfleck ausbreitet.</translation>
    </message>
    <message>
        <source>Stroke length</source>
        <translation>Strichlänge</translation>
    </message>
    <message>
        <source>How far patches stretch along edges, hair and grain.</source>
        <translation>Wie weit sich Flecken entlang von Kanten, Haar und Maserung strecken.</translation>
    </message>
    <message>
        <source>Coats</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>Each coat makes the patches flatter and their borders crisper.</source>
        <translation>Jeder Farbauftrag macht die Flecken flacher und ihre Ränder klarer.</translation>
    </message>
    <message>
        <source>Stroke calmness</source>
        <translation>Ruhe der Striche</translation>
    </message>
    <message>
        <source>Higher values make strokes follow large forms and pass over small ones.</source>
        <translation>Bei höheren Werten folgen die Striche großen Formen und übergehen kleine.</translation>
    </message>
    <message>
        <source>Crispness</source>
        <translation>Schärfe</translation>
    </message>
    <message>
        <source>How sharply one patch ends where the next begins.</source>
        <translation>Wie scharf ein Fleck endet, wo der nächste beginnt.</translation>
    </message>
    <message>
        <source>Smooth shading</source>
        <translation>Glatte Schattierung</translation>
    </message>
    <message>
        <source>Differences below this many grey levels are blended and leave no facets.</source>
        <translation>Unterschiede unter so vielen Graustufen werden vermischt und hinterlassen keine Facetten.</translation>
    </message>
    <message>
        <source>Four</source>
        <translation>Vier</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>Acht</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Richtungen</translation>
    </message>
    <message>
        <source>From how many sides a patch can take its colour; eight keep corners better.</source>
        <translation>Von wie vielen Seiten ein Fleck seine Farbe nehmen kann; acht erhalten Ecken besser.</translation>
    </message>
    <message>
        <source>Patch size under Detail</source>
        <translation>Fleckgröße bei Detail</translation>
    </message>
    <message>
        <source>The patch size where Detail is painted, if that is the smaller one.</source>
        <translation>Die Fleckgröße, wo Detail gemalt ist, sofern sie die kleinere ist.</translation>
    </message>
</context>
<context>
    <name>Look</name>
    <message>
        <source>The stage before</source>
        <translation>Die Stufe davor</translation>
    </message>
    <message>
        <source>The photo</source>
        <translation>Das Foto</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplizieren</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Negativ multiplizieren</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>Abdunkeln</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>Aufhellen</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>Weiches Licht</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Luminosity</source>
        <translation>Luminanz</translation>
    </message>
    <message>
        <source>Finest marks</source>
        <translation>Feinste Striche</translation>
    </message>
</context>
<context>
    <name>LookCommands</name>
    <message>
        <source>Pin Look</source>
        <translation>Look anheften</translation>
    </message>
    <message>
        <source>Duplicate Look</source>
        <translation>Look duplizieren</translation>
    </message>
    <message>
        <source>Delete Look</source>
        <translation>Look löschen</translation>
    </message>
    <message>
        <source>Move Look</source>
        <translation>Look verschieben</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>Rezepte</translation>
    </message>
    <message>
        <source>Rename Look</source>
        <translation>Look umbenennen</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Vorgabe speichern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is now among your presets.</source>
        <translation>„%1“ gehört jetzt zu Ihren Vorgaben.</translation>
    </message>
    <message>
        <source>Replace the preset &quot;%1&quot;?</source>
        <translation>Die Vorgabe „%1“ ersetzen?</translation>
    </message>
    <message>
        <source>You have a preset of this name already.</source>
        <translation>Sie haben bereits eine Vorgabe mit diesem Namen.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Save Recipe</source>
        <translation>Rezept speichern</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>The command needs these files to reproduce your work. Write them?</source>
        <translation>Der Befehl braucht diese Dateien, um Ihre Arbeit zu reproduzieren. Sollen sie geschrieben werden?</translation>
    </message>
    <message>
        <source>Write and Copy</source>
        <translation>Schreiben und kopieren</translation>
    </message>
    <message>
        <source>Keep Masks</source>
        <translation>Masken behalten</translation>
    </message>
    <message>
        <source>Reset Look</source>
        <translation>Look zurücksetzen</translation>
    </message>
    <message>
        <source>New Variation</source>
        <translation>Neue Variante</translation>
    </message>
    <message>
        <source>Switch Look</source>
        <translation>Look wechseln</translation>
    </message>
</context>
<context>
    <name>LookPanel</name>
    <message>
        <source>Apply this stage earlier</source>
        <translation>Diese Stufe früher anwenden</translation>
    </message>
    <message>
        <source>Move stage up</source>
        <translation>Stufe nach oben</translation>
    </message>
    <message>
        <source>Apply this stage later</source>
        <translation>Diese Stufe später anwenden</translation>
    </message>
    <message>
        <source>Move stage down</source>
        <translation>Stufe nach unten</translation>
    </message>
    <message>
        <source>Take this stage out of the look</source>
        <translation>Diese Stufe aus dem Look entfernen</translation>
    </message>
    <message>
        <source>Remove stage</source>
        <translation>Stufe entfernen</translation>
    </message>
    <message>
        <source>The way this stage abstracts the picture</source>
        <translation>Wie diese Stufe das Bild abstrahiert</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>Choose a look from thumbnails of your photo</source>
        <translation>Einen Look aus Miniaturen Ihres Fotos wählen</translation>
    </message>
    <message>
        <source>How much of this stage shows over the picture before it</source>
        <translation>Wie stark diese Stufe das Bild davor überdeckt</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Show every setting of this method</source>
        <translation>Alle Einstellungen dieser Methode anzeigen</translation>
    </message>
    <message>
        <source>The long edge at which the look is worked out. Lower is bolder, higher is finer and slower.</source>
        <translation>Die lange Kante, mit der der Look berechnet wird. Niedriger ist kräftiger, höher ist feiner und langsamer.</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>Neue Stufe</translation>
    </message>
    <message>
        <source>Lay another method over the picture, or over an area of it</source>
        <translation>Eine weitere Methode über das Bild oder einen Bereich davon legen</translation>
    </message>
    <message>
        <source>How this stage meets the picture under it</source>
        <translation>Wie diese Stufe auf das Bild darunter trifft</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischmodus</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Arbeitet auf</translation>
    </message>
    <message>
        <source>What this stage starts from</source>
        <translation>Wovon diese Stufe ausgeht</translation>
    </message>
    <message>
        <source>Fine faces</source>
        <translation>Feine Gesichter</translation>
    </message>
    <message>
        <source>Find the faces, give them finer marks, and protect their eyes</source>
        <translation>Gesichter finden, ihnen feinere Striche geben und ihre Augen schützen</translation>
    </message>
    <message>
        <source>Protect with</source>
        <translation>Schützen mit</translation>
    </message>
    <message>
        <source>What protected places show: the photo itself, or this look with its finest marks</source>
        <translation>Was geschützte Stellen zeigen: das Foto selbst oder diesen Look mit seinen feinsten Strichen</translation>
    </message>
    <message>
        <source>Base size</source>
        <translation>Basisgröße</translation>
    </message>
    <message>
        <source>Stylize transparency</source>
        <translation>Transparenz stilisieren</translation>
    </message>
    <message>
        <source>Puts the transparency through the look too, as ink on paper. It is meant for line art.</source>
        <translation>Wendet den Look auch auf die Transparenz an, als Tusche auf Papier. Gedacht für Strichzeichnungen.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>A picture, a clip or a project to open.</source>
        <translation>Ein Bild, Clip oder Projekt, das geöffnet werden soll.</translation>
    </message>
    <message>
        <source>Turns photographs into paintings.</source>
        <translation>Macht aus Fotos Gemälde.</translation>
    </message>
    <message>
        <source>Paint this picture or project for another program.</source>
        <translation>Dieses Bild oder Projekt für ein anderes Programm malen.</translation>
    </message>
    <message>
        <source>The picture that Done writes.</source>
        <translation>Das Bild, das „Fertig“ schreibt.</translation>
    </message>
    <message>
        <source>Paint only where this picture is white.</source>
        <translation>Nur dort malen, wo dieses Bild weiß ist.</translation>
    </message>
    <message>
        <source>Write the project too, to edit it again.</source>
        <translation>Auch das Projekt schreiben, um es später zu bearbeiten.</translation>
    </message>
    <message>
        <source>Use the look that was returned last, and open no window.</source>
        <translation>Den zuletzt zurückgegebenen Look verwenden und kein Fenster öffnen.</translation>
    </message>
    <message>
        <source>Install the plug-in for krita or gimp.</source>
        <translation>Das Plug-in für krita oder gimp installieren.</translation>
    </message>
    <message>
        <source>There are plug-ins for krita and gimp, but not for &quot;%1&quot;.</source>
        <translation>Es gibt Plug-ins für krita und gimp, aber nicht für „%1“.</translation>
    </message>
    <message>
        <source>Give both --edit IN and --return OUT, and no other file to open.</source>
        <translation>Geben Sie sowohl --edit IN als auch --return OUT an, und keine weitere Datei.</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open Sam&amp;ple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Mask</source>
        <translation>&amp;Maske</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Look</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Methode</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Pan&amp;els</source>
        <translation>Bedienfel&amp;der</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Main Toolbar</source>
        <translation>Hauptwerkzeugleiste</translation>
    </message>
    <message>
        <source>Tool Options</source>
        <translation>Werkzeugoptionen</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Look</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Masken</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a photo, a clip or a project</source>
        <translation>Ein Foto, einen Clip oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save the photo, masks and looks in one file</source>
        <translation>Foto, Masken und Looks in einer Datei speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>Das Projekt unter einem anderen Namen speichern</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Write the current look to a file</source>
        <translation>Den aktuellen Look in eine Datei schreiben</translation>
    </message>
    <message>
        <source>Export &amp;Contact Sheet…</source>
        <translation>&amp;Kontaktabzug exportieren…</translation>
    </message>
    <message>
        <source>Write the looks side by side, with their names</source>
        <translation>Die Looks mit ihren Namen nebeneinander ausgeben</translation>
    </message>
    <message>
        <source>Export &amp;Filmstrip…</source>
        <translation>F&amp;ilmstreifen exportieren…</translation>
    </message>
    <message>
        <source>Write several steps of the timeline side by side</source>
        <translation>Mehrere Schritte der Zeitleiste nebeneinander ausgeben</translation>
    </message>
    <message>
        <source>Export &amp;Numbered Steps…</source>
        <translation>&amp;Nummerierte Schritte exportieren…</translation>
    </message>
    <message>
        <source>Write steps of the timeline as numbered pictures</source>
        <translation>Schritte der Zeitleiste als nummerierte Bilder ausgeben</translation>
    </message>
    <message>
        <source>Apply to &amp;Many Files…</source>
        <translation>Auf &amp;viele Dateien anwenden…</translation>
    </message>
    <message>
        <source>Apply the current look to files or folders</source>
        <translation>Den aktuellen Look auf Dateien oder Ordner anwenden</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Close Gouache</source>
        <translation>Gouache schließen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Take back the last edit</source>
        <translation>Die letzte Änderung zurücknehmen</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Make the undone edit again</source>
        <translation>Die zurückgenommene Änderung wieder ausführen</translation>
    </message>
    <message>
        <source>&amp;Copy Result</source>
        <translation>Ergebnis &amp;kopieren</translation>
    </message>
    <message>
        <source>Put the current look on the clipboard at full size</source>
        <translation>Den aktuellen Look in voller Größe in die Zwischenablage legen</translation>
    </message>
    <message>
        <source>&amp;Paste as New Photo</source>
        <translation>Als neues Foto e&amp;infügen</translation>
    </message>
    <message>
        <source>Open the picture on the clipboard</source>
        <translation>Das Bild aus der Zwischenablage öffnen</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>Language, threads, memory and colours</source>
        <translation>Sprache, Threads, Speicher und Farben</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Radieren</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Take paint away instead of adding it</source>
        <translation>Farbe wegnehmen, statt sie aufzutragen</translation>
    </message>
    <message>
        <source>&amp;Linear Gradient</source>
        <translation>Linearer &amp;Verlauf</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Drag from full paint to none</source>
        <translation>Von voller Deckung zu keiner ziehen</translation>
    </message>
    <message>
        <source>&amp;Radial Gradient</source>
        <translation>R&amp;adialer Verlauf</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>Drag from the centre outwards</source>
        <translation>Von der Mitte nach außen ziehen</translation>
    </message>
    <message>
        <source>L&amp;asso</source>
        <translation>&amp;Lasso</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Draw around an area to fill it</source>
        <translation>Einen Bereich umranden, um ihn zu füllen</translation>
    </message>
    <message>
        <source>Select Subject by &amp;Box</source>
        <translation>&amp;Motiv mit Rahmen auswählen</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Motiv</translation>
    </message>
    <message>
        <source>Drag a rough box around the subject</source>
        <translation>Einen groben Rahmen um das Motiv ziehen</translation>
    </message>
    <message>
        <source>Select Subject by S&amp;cribble</source>
        <translation>Motiv durch Krit&amp;zeln auswählen</translation>
    </message>
    <message>
        <source>Scribble</source>
        <translation>Kritzeln</translation>
    </message>
    <message>
        <source>Scribble over the subject</source>
        <translation>Über das Motiv kritzeln</translation>
    </message>
    <message>
        <source>&amp;Inspect Geodesic Masks</source>
        <translation>Geodätische Masken &amp;untersuchen</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Point at a pixel to see the pixels that it averages</source>
        <translation>Auf ein Pixel zeigen, um die Pixel zu sehen, die es mittelt</translation>
    </message>
    <message>
        <source>Pick the Kept &amp;Tone</source>
        <translation>Erhaltenen &amp;Tonwert aufnehmen</translation>
    </message>
    <message>
        <source>Pick from Photo</source>
        <translation>Aus Foto aufnehmen</translation>
    </message>
    <message>
        <source>Click the tone in the photo that should keep the most detail</source>
        <translation>Im Foto auf den Tonwert klicken, der die meisten Details behalten soll</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>&amp;Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Make the brush smaller</source>
        <translation>Den Pinsel verkleinern</translation>
    </message>
    <message>
        <source>Lar&amp;ger Brush</source>
        <translation>&amp;Größerer Pinsel</translation>
    </message>
    <message>
        <source>Make the brush larger</source>
        <translation>Den Pinsel vergrößern</translation>
    </message>
    <message>
        <source>So&amp;fter Brush</source>
        <translation>&amp;Weicherer Pinsel</translation>
    </message>
    <message>
        <source>Soften the edge of the brush</source>
        <translation>Die Pinselkante weicher machen</translation>
    </message>
    <message>
        <source>Har&amp;der Brush</source>
        <translation>Härterer &amp;Pinsel</translation>
    </message>
    <message>
        <source>Harden the edge of the brush</source>
        <translation>Die Pinselkante härter machen</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>&amp;Füllen</translation>
    </message>
    <message>
        <source>Paint the whole mask</source>
        <translation>Die ganze Maske füllen</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Take all paint off the mask</source>
        <translation>Alle Farbe von der Maske nehmen</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Swap the painted and unpainted areas</source>
        <translation>Bemalte und unbemalte Bereiche tauschen</translation>
    </message>
    <message>
        <source>Fea&amp;ther…</source>
        <translation>&amp;Weiche Kante…</translation>
    </message>
    <message>
        <source>Soften the edges of the mask</source>
        <translation>Die Kanten der Maske weichzeichnen</translation>
    </message>
    <message>
        <source>&amp;Grow…</source>
        <translation>Ver&amp;größern…</translation>
    </message>
    <message>
        <source>Spread the mask outwards</source>
        <translation>Die Maske nach außen erweitern</translation>
    </message>
    <message>
        <source>S&amp;hrink…</source>
        <translation>Ver&amp;kleinern…</translation>
    </message>
    <message>
        <source>Pull the edges of the mask inwards</source>
        <translation>Die Kanten der Maske nach innen ziehen</translation>
    </message>
    <message>
        <source>From a &amp;Range of Tones…</source>
        <translation>Aus &amp;Tonwertbereich…</translation>
    </message>
    <message>
        <source>Paint the shadows, the midtones or the highlights</source>
        <translation>Tiefen, Mitteltöne oder Lichter maskieren</translation>
    </message>
    <message>
        <source>Release &amp;All Holds</source>
        <translation>Alles Ge&amp;haltene freigeben</translation>
    </message>
    <message>
        <source>Let every held area flow again</source>
        <translation>Alle gehaltenen Bereiche wieder fließen lassen</translation>
    </message>
    <message>
        <source>Im&amp;port…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Replace the mask with a picture: white is full</source>
        <translation>Die Maske durch ein Bild ersetzen: Weiß deckt voll</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportieren…</translation>
    </message>
    <message>
        <source>Write the mask as a grey picture</source>
        <translation>Die Maske als Graustufenbild ausgeben</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Abs&amp;pielen</translation>
    </message>
    <message>
        <source>Play or pause the way from photo to abstraction</source>
        <translation>Den Weg vom Foto zur Abstraktion abspielen oder anhalten</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Stop playing, or drop the gesture under way</source>
        <translation>Die Wiedergabe stoppen oder die laufende Geste abbrechen</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>One step less abstract</source>
        <translation>Einen Schritt weniger abstrakt</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>One step more abstract</source>
        <translation>Einen Schritt abstrakter</translation>
    </message>
    <message>
        <source>Firs&amp;t Step</source>
        <translation>&amp;Erster Schritt</translation>
    </message>
    <message>
        <source>Go to the start of the timeline</source>
        <translation>Zum Anfang der Zeitleiste gehen</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>Le&amp;tzter Schritt</translation>
    </message>
    <message>
        <source>Go to the end of the timeline</source>
        <translation>Zum Ende der Zeitleiste gehen</translation>
    </message>
    <message>
        <source>P&amp;in This Look</source>
        <translation>Diesen Look &amp;anheften</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Keep a copy of this look to compare and come back to</source>
        <translation>Eine Kopie dieses Looks zum Vergleichen und Zurückkehren behalten</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>Rename this pinned look</source>
        <translation>Diesen angehefteten Look umbenennen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Copy this pinned look</source>
        <translation>Diesen angehefteten Look kopieren</translation>
    </message>
    <message>
        <source>D&amp;elete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Remove this pinned look</source>
        <translation>Diesen angehefteten Look entfernen</translation>
    </message>
    <message>
        <source>Move Left</source>
        <translation>Nach links</translation>
    </message>
    <message>
        <source>Move this pinned look to the left</source>
        <translation>Diesen angehefteten Look nach links verschieben</translation>
    </message>
    <message>
        <source>Move Right</source>
        <translation>Nach rechts</translation>
    </message>
    <message>
        <source>Move this pinned look to the right</source>
        <translation>Diesen angehefteten Look nach rechts verschieben</translation>
    </message>
    <message>
        <source>Sa&amp;ve as Preset…</source>
        <translation>Als Vor&amp;gabe speichern…</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>Vorgabe speichern…</translation>
    </message>
    <message>
        <source>Keep this look for other photos</source>
        <translation>Diesen Look für andere Fotos aufbewahren</translation>
    </message>
    <message>
        <source>&amp;Open Recipe…</source>
        <translation>Rezept ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Take the look from a recipe file</source>
        <translation>Den Look aus einer Rezeptdatei übernehmen</translation>
    </message>
    <message>
        <source>Save &amp;Recipe…</source>
        <translation>&amp;Rezept speichern…</translation>
    </message>
    <message>
        <source>Write the look as a recipe for the command line</source>
        <translation>Den Look als Rezept für die Befehlszeile ausgeben</translation>
    </message>
    <message>
        <source>&amp;Copy as Command</source>
        <translation>Als Befehl &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy a command line that makes this picture</source>
        <translation>Eine Befehlszeile kopieren, die dieses Bild erzeugt</translation>
    </message>
    <message>
        <source>&amp;Single</source>
        <translation>&amp;Einzeln</translation>
    </message>
    <message>
        <source>One look</source>
        <translation>Ein Look</translation>
    </message>
    <message>
        <source>S&amp;plit</source>
        <translation>&amp;Geteilt</translation>
    </message>
    <message>
        <source>Two looks on either side of a divider</source>
        <translation>Zwei Looks beiderseits einer Trennlinie</translation>
    </message>
    <message>
        <source>&amp;Two Up</source>
        <translation>&amp;Zweifach</translation>
    </message>
    <message>
        <source>Two looks side by side</source>
        <translation>Zwei Looks nebeneinander</translation>
    </message>
    <message>
        <source>&amp;Four Up</source>
        <translation>&amp;Vierfach</translation>
    </message>
    <message>
        <source>Four looks side by side</source>
        <translation>Vier Looks nebeneinander</translation>
    </message>
    <message>
        <source>&amp;All Methods</source>
        <translation>&amp;Alle Methoden</translation>
    </message>
    <message>
        <source>&amp;Next Layout</source>
        <translation>&amp;Nächste Anordnung</translation>
    </message>
    <message>
        <source>Go to the next layout</source>
        <translation>Zur nächsten Anordnung wechseln</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ve&amp;rgrößern</translation>
    </message>
    <message>
        <source>Look closer</source>
        <translation>Näher heranzoomen</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>See more of the picture</source>
        <translation>Mehr vom Bild sehen</translation>
    </message>
    <message>
        <source>Fit in &amp;Window</source>
        <translation>In &amp;Fenster einpassen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show the whole picture</source>
        <translation>Das ganze Bild anzeigen</translation>
    </message>
    <message>
        <source>Actual Pi&amp;xels</source>
        <translation>Tatsächliche Pi&amp;xel</translation>
    </message>
    <message>
        <source>One pixel of the export on each pixel of the screen</source>
        <translation>Ein Pixel des Exports auf jedem Pixel des Bildschirms</translation>
    </message>
    <message>
        <source>O&amp;riginal</source>
        <translation>&amp;Original</translation>
    </message>
    <message>
        <source>Show the photo for as long as the key is held</source>
        <translation>Das Foto anzeigen, solange die Taste gedrückt ist</translation>
    </message>
    <message>
        <source>Mask O&amp;verlay</source>
        <translation>Maskenü&amp;berlagerung</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>Keep the masks in view between strokes</source>
        <translation>Die Masken auch zwischen den Strichen anzeigen</translation>
    </message>
    <message>
        <source>&amp;Mask Alone</source>
        <translation>Nur &amp;Maske</translation>
    </message>
    <message>
        <source>Show the mask in black and white</source>
        <translation>Die Maske in Schwarzweiß anzeigen</translation>
    </message>
    <message>
        <source>Hide everything but the picture</source>
        <translation>Alles außer dem Bild ausblenden</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Read how Gouache works</source>
        <translation>Nachlesen, wie Gouache funktioniert (auf Englisch)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts…</source>
        <translation>&amp;Tastenkürzel…</translation>
    </message>
    <message>
        <source>See and change the keys</source>
        <translation>Die Tasten ansehen und ändern</translation>
    </message>
    <message>
        <source>&amp;About Gouache</source>
        <translation>Über &amp;Gouache</translation>
    </message>
    <message>
        <source>Version, licence and credits</source>
        <translation>Version, Lizenz und Danksagungen</translation>
    </message>
    <message>
        <source>Open Num&amp;bered Frames…</source>
        <translation>Nummerierte F&amp;rames öffnen…</translation>
    </message>
    <message>
        <source>Open numbered pictures as a clip</source>
        <translation>Nummerierte Bilder als Clip öffnen</translation>
    </message>
    <message>
        <source>C&amp;opy To</source>
        <translation>Kopieren nach</translation>
    </message>
    <message>
        <source>Release All</source>
        <translation>Alle lösen</translation>
    </message>
    <message>
        <source>The five published methods beside the original</source>
        <translation>Die fünf veröffentlichten Methoden neben dem Original</translation>
    </message>
    <message>
        <source>Area Br&amp;ush</source>
        <translation>Bereichspinsel</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Paint where a stage shows</source>
        <translation>Malen, wo eine Stufe zu sehen ist</translation>
    </message>
    <message>
        <source>Select an E&amp;ye</source>
        <translation>Auge auswählen</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>Auge</translation>
    </message>
    <message>
        <source>Click an eye that was not found</source>
        <translation>Ein Auge anklicken, das nicht gefunden wurde</translation>
    </message>
    <message>
        <source>&amp;New Area…</source>
        <translation>Neuer Bereich…</translation>
    </message>
    <message>
        <source>Give the stage an area of your own to paint</source>
        <translation>Der Stufe einen eigenen Bereich zum Malen geben</translation>
    </message>
    <message>
        <source>Rena&amp;me Area…</source>
        <translation>Bereich umbenennen…</translation>
    </message>
    <message>
        <source>Give this area another name</source>
        <translation>Diesem Bereich einen anderen Namen geben</translation>
    </message>
    <message>
        <source>Delete Area</source>
        <translation>Bereich löschen</translation>
    </message>
    <message>
        <source>Take this area out of the project</source>
        <translation>Diesen Bereich aus dem Projekt entfernen</translation>
    </message>
    <message>
        <source>Pin with Its &amp;Masks</source>
        <translation>Mit Masken anheften</translation>
    </message>
    <message>
        <source>Keep a copy of this look that later painting does not change</source>
        <translation>Eine Kopie dieses Looks behalten, die späteres Malen nicht ändert</translation>
    </message>
    <message>
        <source>&amp;Keep Its Own Masks</source>
        <translation>Eigene Masken behalten</translation>
    </message>
    <message>
        <source>Painting under other looks leaves this pinned look as it is</source>
        <translation>Malen unter anderen Looks lässt diesen angehefteten Look unverändert</translation>
    </message>
    <message>
        <source>Reset Look</source>
        <translation>Look zurücksetzen</translation>
    </message>
    <message>
        <source>Take this look back to how it started</source>
        <translation>Diesen Look auf seinen Anfang zurücksetzen</translation>
    </message>
    <message>
        <source>Ne&amp;w Variation</source>
        <translation>Neue Variante</translation>
    </message>
    <message>
        <source>New Variation</source>
        <translation>Neue Variante</translation>
    </message>
    <message>
        <source>The same look with other strokes and stains</source>
        <translation>Derselbe Look mit anderen Strichen und Flecken</translation>
    </message>
    <message>
        <source>Retouch Brush</source>
        <translation>Retuschepinsel</translation>
    </message>
    <message>
        <source>Retouch</source>
        <translation>Retusche</translation>
    </message>
    <message>
        <source>Paint out clutter, or lay in colour</source>
        <translation>Störendes wegmalen oder Farbe auftragen</translation>
    </message>
    <message>
        <source>Eyedropper</source>
        <translation>Pipette</translation>
    </message>
    <message>
        <source>Pick a colour from the picture</source>
        <translation>Eine Farbe aus dem Bild aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Crop and Straighten</source>
        <translation>&amp;Zuschneiden und ausrichten</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Crop, straighten and add a margin</source>
        <translation>Zuschneiden, ausrichten und einen Rand hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Install Plug-in</source>
        <translation>Plug-in &amp;installieren</translation>
    </message>
    <message>
        <source>&amp;Done</source>
        <translation>Ferti&amp;g</translation>
    </message>
    <message>
        <source>Send the painting back as a new layer</source>
        <translation>Das Gemälde als neue Ebene zurücksenden</translation>
    </message>
    <message>
        <source>Cance&amp;l</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close, and leave the layer as it was</source>
        <translation>Schließen und die Ebene unverändert lassen</translation>
    </message>
    <message>
        <source>For &amp;Krita</source>
        <translation>Für &amp;Krita</translation>
    </message>
    <message>
        <source>Add Paint with Gouache to Krita</source>
        <translation>„Paint with Gouache“ zu Krita hinzufügen</translation>
    </message>
    <message>
        <source>For &amp;GIMP 3</source>
        <translation>Für &amp;GIMP 3</translation>
    </message>
    <message>
        <source>Add Paint with Gouache to GIMP 3</source>
        <translation>„Paint with Gouache“ zu GIMP 3 hinzufügen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Canvas Onl&amp;y</source>
        <translation>Nur &amp;Leinwand</translation>
    </message>
    <message>
        <source>All &amp;Controls</source>
        <translation>Alle &amp;Regler</translation>
    </message>
    <message>
        <source>Show or hide the stages, masks, timeline and every tool</source>
        <translation>Stufen, Masken, Zeitleiste und alle Werkzeuge ein- oder ausblenden</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Gouache Manual</source>
        <translation>Gouache-Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Go to the page before</source>
        <translation>Zur vorherigen Seite gehen</translation>
    </message>
    <message>
        <source>About Gouache</source>
        <translation>Über Gouache</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Go to the list of all pages</source>
        <translation>Zur Liste aller Seiten gehen</translation>
    </message>
    <message>
        <source>Gouache turns photographs into paintings. Copyright © the Gouache authors. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. The translations are machine-translated.</source>
        <translation>Gouache macht aus Fotos Gemälde. Copyright © die Gouache-Autoren. Es ist freie Software unter der GNU General Public License, Version 3 oder später, und kommt ohne Gewährleistung. Die Übersetzungen sind maschinell erstellt.</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Danksagung</translation>
    </message>
</context>
<context>
    <name>MaskCommands</name>
    <message>
        <source>Fill Mask</source>
        <translation>Maske füllen</translation>
    </message>
    <message>
        <source>Clear Mask</source>
        <translation>Maske leeren</translation>
    </message>
    <message>
        <source>Invert Mask</source>
        <translation>Maske umkehren</translation>
    </message>
    <message>
        <source>Feather Mask</source>
        <translation>Weiche Maskenkante</translation>
    </message>
    <message>
        <source>Grow Mask</source>
        <translation>Maske vergrößern</translation>
    </message>
    <message>
        <source>Shrink Mask</source>
        <translation>Maske verkleinern</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>How far the edge of the mask moves or fades, in pixels of the photo</source>
        <translation>Wie weit sich die Maskenkante verschiebt oder ausläuft, in Pixeln des Fotos</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Darkest</source>
        <translation>Dunkelster Ton</translation>
    </message>
    <message>
        <source>The darkest tone in the mask</source>
        <translation>Der dunkelste Tonwert in der Maske</translation>
    </message>
    <message>
        <source>Lightest</source>
        <translation>Hellster Ton</translation>
    </message>
    <message>
        <source>The lightest tone in the mask</source>
        <translation>Der hellste Tonwert in der Maske</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>Weichheit</translation>
    </message>
    <message>
        <source>How far beyond each end the mask fades out</source>
        <translation>Wie weit die Maske über beide Enden hinaus ausläuft</translation>
    </message>
    <message>
        <source>Mask from Tones</source>
        <translation>Maske aus Tonwerten</translation>
    </message>
    <message>
        <source>Copy Mask</source>
        <translation>Maske kopieren</translation>
    </message>
    <message>
        <source>Release Holds</source>
        <translation>Gehaltenes freigeben</translation>
    </message>
    <message>
        <source>Import Mask</source>
        <translation>Maske importieren</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Export Mask</source>
        <translation>Maske exportieren</translation>
    </message>
    <message>
        <source>Find the Area Again</source>
        <translation>Bereich erneut finden</translation>
    </message>
    <message>
        <source>Delete Area</source>
        <translation>Bereich löschen</translation>
    </message>
    <message>
        <source>Paint %1 on the mask %2</source>
        <translation>%1 auf die Maske %2 malen</translation>
    </message>
    <message>
        <source>Nothing was found. Click an eye with the Eye tool, or box the subject with the Subject tool.</source>
        <translation>Es wurde nichts gefunden. Klicken Sie ein Auge mit dem Augen-Werkzeug an oder umrahmen Sie das Motiv mit dem Motiv-Werkzeug.</translation>
    </message>
    <message>
        <source>Add it to what you have painted?</source>
        <translation>Zum Gemalten hinzufügen?</translation>
    </message>
    <message>
        <source>The mask %1 has paint on it already.</source>
        <translation>Auf der Maske %1 ist bereits gemalt.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Area %1</source>
        <translation>Bereich %1</translation>
    </message>
    <message>
        <source>New Area</source>
        <translation>Neuer Bereich</translation>
    </message>
    <message>
        <source>Rename Area</source>
        <translation>Bereich umbenennen</translation>
    </message>
</context>
<context>
    <name>Masks</name>
    <message>
        <source>Finding eyes needs %1, which is missing or damaged; install the package opencv-data.</source>
        <translation>Zum Finden der Augen wird %1 benötigt, doch die Datei fehlt oder ist beschädigt; installieren Sie das Paket opencv-data.</translation>
    </message>
    <message>
        <source>A project can have at most %1 masks.</source>
        <translation>Ein Projekt kann höchstens %1 Masken haben.</translation>
    </message>
    <message>
        <source>An area cannot be named &quot;%1&quot;. A name is one short line without &quot;=&quot;, is not &quot;hold&quot;, and does not start with &quot;not:&quot;.</source>
        <translation>Ein Bereich kann nicht „%1“ heißen. Ein Name ist eine kurze Zeile ohne „=“, lautet nicht „hold“ und beginnt nicht mit „not:“.</translation>
    </message>
    <message>
        <source>There is a mask named &quot;%1&quot; already.</source>
        <translation>Es gibt bereits eine Maske namens „%1“.</translation>
    </message>
</context>
<context>
    <name>Method</name>
    <message>
        <source>%1 has no parameter &quot;%2&quot;; it has %3.</source>
        <translation>%1 hat keinen Parameter „%2“; es gibt %3.</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot;; choose from %2.</source>
        <translation>Es gibt keine Methode „%1“; wählen Sie aus %2.</translation>
    </message>
</context>
<context>
    <name>OpenRaster</name>
    <message>
        <source>Photo</source>
        <translation>Foto</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linien</translation>
    </message>
</context>
<context>
    <name>Outputs</name>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>Paints</name>
    <message>
        <source>Zorn: white, ochre, vermilion, black</source>
        <translation>Zorn: Weiß, Ocker, Zinnober, Schwarz</translation>
    </message>
    <message>
        <source>Earths: ochre, sienna, umber, green earth</source>
        <translation>Erden: Ocker, Siena, Umbra, Grüne Erde</translation>
    </message>
    <message>
        <source>Burnt sienna and ultramarine</source>
        <translation>Siena gebrannt und Ultramarin</translation>
    </message>
    <message>
        <source>Primaries: yellow, red, blue</source>
        <translation>Grundfarben: Gelb, Rot, Blau</translation>
    </message>
    <message>
        <source>Impressionist, without black</source>
        <translation>Impressionistisch, ohne Schwarz</translation>
    </message>
    <message>
        <source>Sepia on cream</source>
        <translation>Sepia auf Creme</translation>
    </message>
</context>
<context>
    <name>Palette</name>
    <message>
        <source>It has more than %1 colours.</source>
        <translation>Sie hat mehr als %1 Farben.</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should start with three whole numbers from 0 to 255.</source>
        <translation>Zeile %1, „%2“, sollte mit drei ganzen Zahlen von 0 bis 255 beginnen.</translation>
    </message>
    <message>
        <source>It is damaged or cut short.</source>
        <translation>Sie ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
        <source>It has a colour that is not RGB, CMYK, Lab or grey.</source>
        <translation>Sie hat eine Farbe, die nicht RGB, CMYK, Lab oder Grau ist.</translation>
    </message>
    <message>
        <source>It has no colours.</source>
        <translation>Sie hat keine Farben.</translation>
    </message>
    <message>
        <source>Cannot read the palette %1: %2</source>
        <translation>Die Palette %1 kann nicht gelesen werden: %2</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Watercolour glazes on paper, or the sheet or canvas under opaque paint.</source>
        <translation>Aquarelllasuren auf Papier, oder das Blatt oder die Leinwand unter deckender Farbe.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>More water makes the picture lighter and the shadows clearer.</source>
        <translation>Mehr Wasser macht das Bild heller und die Schatten klarer.</translation>
    </message>
    <message>
        <source>Wet in wet</source>
        <translation>Nass in Nass</translation>
    </message>
    <message>
        <source>How much of the sheet is wet, so that colours run into each other.</source>
        <translation>Wie viel vom Blatt nass ist, sodass Farben ineinanderlaufen.</translation>
    </message>
    <message>
        <source>Dark rims</source>
        <translation>Dunkle Ränder</translation>
    </message>
    <message>
        <source>How much pigment gathers where a wash ends.</source>
        <translation>Wie viel Pigment sich sammelt, wo eine Lasur endet.</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>The width of bare paper around the painting.</source>
        <translation>Die Breite des freien Papiers um das Gemälde.</translation>
    </message>
    <message>
        <source>Glazes</source>
        <translation>Lasuren</translation>
    </message>
    <message>
        <source>How far smooth shading gives way to layers of thin paint.</source>
        <translation>Wie weit weiche Schattierung Schichten dünner Farbe weicht.</translation>
    </message>
    <message>
        <source>Clear shadows</source>
        <translation>Klare Schatten</translation>
    </message>
    <message>
        <source>Paints dark parts of the photo as lighter washes of colour, and keeps the small accents.</source>
        <translation>Malt dunkle Teile des Fotos als hellere Farblasuren und behält die kleinen Akzente.</translation>
    </message>
    <message>
        <source>Loose edges</source>
        <translation>Lockere Ränder</translation>
    </message>
    <message>
        <source>How far from the edges of the sheet the painting starts to thin out.</source>
        <translation>Wie weit vom Blattrand das Gemälde dünner zu werden beginnt.</translation>
    </message>
    <message>
        <source>Soft shading</source>
        <translation>Weiche Schattierung</translation>
    </message>
    <message>
        <source>Gives glazes calmer outlines, and blends them on skin and around blurred lights.</source>
        <translation>Gibt Lasuren ruhigere Umrisse und verblendet sie auf Haut und um unscharfe Lichter.</translation>
    </message>
    <message>
        <source>Bare lights</source>
        <translation>Ausgesparte Lichter</translation>
    </message>
    <message>
        <source>How much of the lightest tones is left as paper.</source>
        <translation>Wie viel der hellsten Töne als Papier stehen bleibt.</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>How often a sliver of paper is left between two shapes.</source>
        <translation>Wie oft ein Streifen Papier zwischen zwei Formen frei bleibt.</translation>
    </message>
    <message>
        <source>Wobble</source>
        <translation>Zittern</translation>
    </message>
    <message>
        <source>How far outlines stray from the photo&apos;s.</source>
        <translation>Wie weit Umrisse von denen des Fotos abweichen.</translation>
    </message>
    <message>
        <source>Blooms</source>
        <translation>Wasserblüten</translation>
    </message>
    <message>
        <source>How many frilly marks are left by water that ran back into a wash.</source>
        <translation>Wie viele gekräuselte Spuren Wasser hinterlässt, das in eine Lasur zurückläuft.</translation>
    </message>
    <message>
        <source>Uneven pigment</source>
        <translation>Ungleiches Pigment</translation>
    </message>
    <message>
        <source>How much the strength and the hue of a wash vary.</source>
        <translation>Wie stark Kraft und Farbton einer Lasur schwanken.</translation>
    </message>
    <message>
        <source>Granulation</source>
        <translation>Granulation</translation>
    </message>
    <message>
        <source>How much pigment settles in the hollows of the sheet.</source>
        <translation>Wie viel Pigment sich in den Vertiefungen des Blattes absetzt.</translation>
    </message>
    <message>
        <source>Chalk</source>
        <translation>Kreide</translation>
    </message>
    <message>
        <source>Veils the darks, as opaque paint does when it dries matte.</source>
        <translation>Verschleiert die Tiefen, wie deckende Farbe, die matt auftrocknet.</translation>
    </message>
    <message>
        <source>Cold-pressed paper</source>
        <translation>Kalt gepresstes Papier</translation>
    </message>
    <message>
        <source>Rough paper</source>
        <translation>Raues Papier</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Malgrund</translation>
    </message>
    <message>
        <source>What the picture is painted on.</source>
        <translation>Worauf das Bild gemalt ist.</translation>
    </message>
    <message>
        <source>Grain size</source>
        <translation>Korngröße</translation>
    </message>
    <message>
        <source>The size of the paper&apos;s tooth, or of the canvas&apos;s threads.</source>
        <translation>Die Größe des Papierkorns oder der Leinwandfäden.</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>Relief</translation>
    </message>
    <message>
        <source>How strongly light from the side shows the grain.</source>
        <translation>Wie stark Seitenlicht das Korn zeigt.</translation>
    </message>
    <message>
        <source>Cream</source>
        <translation>Creme</translation>
    </message>
    <message>
        <source>The colour of the sheet, from white to cream.</source>
        <translation>Die Farbe des Blattes, von Weiß bis Creme.</translation>
    </message>
    <message>
        <source>Variation number</source>
        <translation>Variantennummer</translation>
    </message>
    <message>
        <source>Each number gives other stains, another border and another sheet.</source>
        <translation>Jede Zahl ergibt andere Flecken, einen anderen Rand und ein anderes Blatt.</translation>
    </message>
</context>
<context>
    <name>PenOptions</name>
    <message>
        <source>Pressure sets the size too</source>
        <translation>Druck steuert auch die Größe</translation>
    </message>
    <message>
        <source>A lighter touch makes a thinner stroke as well as a fainter one</source>
        <translation>Leichterer Druck macht den Strich nicht nur schwächer, sondern auch dünner</translation>
    </message>
    <message>
        <source>How much the stroke is steadied against a shaking hand</source>
        <translation>Wie stark der Strich gegen eine zitternde Hand geglättet wird</translation>
    </message>
    <message>
        <source>Stabilise</source>
        <translation>Stabilisieren</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>The colour profile of %1 cannot be used, so it is taken as sRGB.</source>
        <translation>Das Farbprofil von %1 ist nicht verwendbar, daher wird sRGB angenommen.</translation>
    </message>
    <message>
        <source>%1 is CMYK without a usable profile, so its colours are approximate.</source>
        <translation>%1 ist CMYK ohne verwendbares Profil, daher sind die Farben nur angenähert.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut off, so parts of the picture may be wrong.</source>
        <translation>%1 ist beschädigt oder unvollständig, daher können Teile des Bildes falsch sein.</translation>
    </message>
    <message>
        <source>%1 has several pages or frames; only the first is used.</source>
        <translation>%1 hat mehrere Seiten oder Frames; nur das erste Bild wird verwendet.</translation>
    </message>
    <message>
        <source>The mask %1 is %2 x %3 pixels, which is not the shape of the photo (%4 x %5).</source>
        <translation>Die Maske %1 hat %2 x %3 Pixel und damit nicht das Seitenverhältnis des Fotos (%4 x %5).</translation>
    </message>
    <message>
        <source>Cannot write the mask %1: its name must end in .png, .tif, .webp or .jpg.</source>
        <translation>Die Maske %1 kann nicht geschrieben werden: Ihr Name muss auf .png, .tif, .webp oder .jpg enden.</translation>
    </message>
    <message>
        <source>The colour profile cannot be converted to sRGB.</source>
        <translation>Das Farbprofil kann nicht in sRGB umgewandelt werden.</translation>
    </message>
    <message>
        <source>There is no picture to use.</source>
        <translation>Es gibt kein verwendbares Bild.</translation>
    </message>
    <message>
        <source>the picture</source>
        <translation>das Bild</translation>
    </message>
    <message>
        <source>Cannot read %1: at %2 x %3 pixels it is above the limit of 300 megapixels.</source>
        <translation>%1 kann nicht gelesen werden: Mit %2 x %3 Pixeln überschreitet das Bild die Grenze von 300 Megapixeln.</translation>
    </message>
    <message>
        <source>Cannot read %1: at %2 x %3 pixels it is above the limit of 300000 pixels a side.</source>
        <translation>%1 kann nicht gelesen werden: Mit %2 x %3 Pixeln überschreitet das Bild die Grenze von 300000 Pixeln pro Seite.</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is cut off; copy or download it again.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist unvollständig; kopieren Sie sie erneut oder laden Sie sie noch einmal herunter.</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is damaged.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is damaged (%2).</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist beschädigt (%2).</translation>
    </message>
    <message>
        <source>Cannot read %1: this kind of %2 file is not supported; save it as an RGB PNG or TIFF.</source>
        <translation>%1 kann nicht gelesen werden: Diese Art von %2-Datei wird nicht unterstützt; speichern Sie sie als RGB-PNG oder -TIFF.</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is empty.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Cannot read %1: it holds no flattened picture; save it with Maximize Compatibility.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei enthält kein reduziertes Gesamtbild; speichern Sie sie mit „Kompatibilität maximieren“.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2 holds at most %3 pixels a side, not %4; choose a smaller size, PNG or TIFF.</source>
        <translation>%1 kann nicht geschrieben werden: %2 fasst höchstens %3 Pixel pro Seite, nicht %4; wählen Sie eine kleinere Größe, PNG oder TIFF.</translation>
    </message>
    <message>
        <source>Cannot write %1: the picture has more detail than WebP can hold; choose a smaller size, PNG or TIFF.</source>
        <translation>%1 kann nicht geschrieben werden: Das Bild hat mehr Details, als WebP fassen kann; wählen Sie eine kleinere Größe, PNG oder TIFF.</translation>
    </message>
    <message>
        <source>%1 has float samples and no colour profile, so they are taken as linear light.</source>
        <translation>%1 hat Gleitkommawerte und kein Farbprofil, daher gelten sie als lineares Licht.</translation>
    </message>
    <message>
        <source>The mask %1 is almost black, so it does next to nothing; make its marks white.</source>
        <translation>Die Maske %1 ist fast schwarz und bewirkt daher fast nichts; machen Sie ihre Markierungen weiß.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not a picture in any of these formats: %2.</source>
        <translation>%1 kann nicht gelesen werden: Es ist kein Bild in einem dieser Formate: %2.</translation>
    </message>
    <message>
        <source>Cannot read %1: it holds no merged picture; export it as a PNG.</source>
        <translation>%1 kann nicht gelesen werden: Es enthält kein zusammengeführtes Bild; exportieren Sie es als PNG.</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Sprache:</translation>
    </message>
    <message>
        <source>The language of menus and messages</source>
        <translation>Die Sprache der Menüs und Meldungen</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>&amp;Threads:</source>
        <translation>&amp;Threads:</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Alle Kerne</translation>
    </message>
    <message>
        <source>How many cores Gouache may use. The picture does not depend on it.</source>
        <translation>Wie viele Kerne Gouache nutzen darf. Das Bild hängt nicht davon ab.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Language and threads take effect at the next start.</source>
        <translation>Sprache und Threads gelten ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>&amp;Memory for results:</source>
        <translation>Speicher für &amp;Ergebnisse:</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>More keeps more steps and looks ready at once</source>
        <translation>Mehr hält mehr Schritte und Looks gleichzeitig bereit</translation>
    </message>
    <message>
        <source>Memory for results</source>
        <translation>Speicher für Ergebnisse</translation>
    </message>
    <message>
        <source>Screen p&amp;rofile:</source>
        <translation>Bildschirm&amp;profil:</translation>
    </message>
    <message>
        <source>The ICC profile of your screen. Without one, it is taken to be sRGB.</source>
        <translation>Das ICC-Profil Ihres Bildschirms. Ohne Profil wird sRGB angenommen.</translation>
    </message>
    <message>
        <source>Screen profile</source>
        <translation>Bildschirmprofil</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Durchsuchen…</translation>
    </message>
    <message>
        <source>Choose an ICC profile</source>
        <translation>Ein ICC-Profil wählen</translation>
    </message>
    <message>
        <source>Overlay colours:</source>
        <translation>Overlay-Farben:</translation>
    </message>
</context>
<context>
    <name>Preset</name>
    <message>
        <source>Comic</source>
        <translation>Comic</translation>
    </message>
    <message>
        <source>Soft bands of colour under bold ink.</source>
        <translation>Weiche Farbabstufungen unter kräftiger Tusche.</translation>
    </message>
    <message>
        <source>Detailed</source>
        <translation>Detailreich</translation>
    </message>
    <message>
        <source>More shades and harder lines.</source>
        <translation>Mehr Tonstufen und härtere Linien.</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>Grob</translation>
    </message>
    <message>
        <source>Cel</source>
        <translation>Zeichentrick</translation>
    </message>
    <message>
        <source>Few flat shades and clean outlines, as in animation.</source>
        <translation>Wenige flache Töne und saubere Konturen wie im Trickfilm.</translation>
    </message>
    <message>
        <source>Airbrush</source>
        <translation>Airbrush</translation>
    </message>
    <message>
        <source>Smooth shading with light pencil lines.</source>
        <translation>Glatte Schattierung mit leichten Bleistiftlinien.</translation>
    </message>
    <message>
        <source>Screen print</source>
        <translation>Siebdruck</translation>
    </message>
    <message>
        <source>Broad, flat tones with no lines.</source>
        <translation>Breite, flache Töne ohne Linien.</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tusche</translation>
    </message>
    <message>
        <source>Black lines on white paper.</source>
        <translation>Schwarze Linien auf weißem Papier.</translation>
    </message>
    <message>
        <source>Flowing</source>
        <translation>Fließend</translation>
    </message>
    <message>
        <source>Smooth, crisp shapes that follow the grain of the photo.</source>
        <translation>Glatte, klare Formen, die der Maserung des Fotos folgen.</translation>
    </message>
    <message>
        <source>Light touch</source>
        <translation>Dezent</translation>
    </message>
    <message>
        <source>Clears away fine texture and is safe for faces.</source>
        <translation>Entfernt feine Struktur und eignet sich für Gesichter.</translation>
    </message>
    <message>
        <source>Brush strokes</source>
        <translation>Pinselstriche</translation>
    </message>
    <message>
        <source>Long, narrow strokes for fur, hair and cloth.</source>
        <translation>Lange, schmale Striche für Fell, Haar und Stoff.</translation>
    </message>
    <message>
        <source>Pebbles</source>
        <translation>Kiesel</translation>
    </message>
    <message>
        <source>Round, flat patches that ignore the grain.</source>
        <translation>Runde, flache Flecken, die die Maserung ignorieren.</translation>
    </message>
    <message>
        <source>Bold shapes</source>
        <translation>Große Formen</translation>
    </message>
    <message>
        <source>Shapes twice as large, for which eyes need protection.</source>
        <translation>Doppelt so große Formen, bei denen Augen Schutz brauchen.</translation>
    </message>
    <message>
        <source>Woodcut</source>
        <translation>Holzschnitt</translation>
    </message>
    <message>
        <source>Strong light and dark grooves, cut along the grain.</source>
        <translation>Kräftige helle und dunkle Rillen, entlang der Maserung geschnitten.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Strömung</translation>
    </message>
    <message>
        <source>Calm, sweeping facets after a long flow.</source>
        <translation>Ruhige, schwungvolle Facetten nach langem Fließen.</translation>
    </message>
    <message>
        <source>Glaze</source>
        <translation>Lasur</translation>
    </message>
    <message>
        <source>Texture fades under a glaze, and every outline stays.</source>
        <translation>Struktur verblasst unter einer Lasur, und jeder Umriss bleibt.</translation>
    </message>
    <message>
        <source>Three coats</source>
        <translation>Drei Schichten</translation>
    </message>
    <message>
        <source>Thin coats, one over another, that settle into flat dabs of paint.</source>
        <translation>Dünne Schichten übereinander, die sich zu flachen Farbtupfern setzen.</translation>
    </message>
    <message>
        <source>Crisp</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Smooth surfaces, with hairs and highlights left sharp.</source>
        <translation>Glatte Flächen, bei denen Haare und Glanzlichter scharf bleiben.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Motiv</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgewogen</translation>
    </message>
    <message>
        <source>Busy areas are calmed, and quiet ones keep their faint detail.</source>
        <translation>Unruhige Bereiche werden beruhigt, stille behalten ihre zarten Details.</translation>
    </message>
    <message>
        <source>Enamel</source>
        <translation>Emaille</translation>
    </message>
    <message>
        <source>Broad, even surfaces in full colour, flecked with the strongest marks.</source>
        <translation>Breite, ebene Flächen in satter Farbe, gesprenkelt mit den stärksten Spuren.</translation>
    </message>
    <message>
        <source>Ink and wash</source>
        <translation>Lavierung</translation>
    </message>
    <message>
        <source>Dark marks stay drawn while the lights run together.</source>
        <translation>Dunkle Spuren bleiben gezeichnet, während die Lichter ineinanderlaufen.</translation>
    </message>
    <message>
        <source>Brushwork</source>
        <translation>Pinselarbeit</translation>
    </message>
    <message>
        <source>Small patches of paint that follow every feature.</source>
        <translation>Kleine Farbflecken, die jedem Detail folgen.</translation>
    </message>
    <message>
        <source>Gouache</source>
        <translation>Gouache</translation>
    </message>
    <message>
        <source>Three opaque coats: flat patches with crisp borders.</source>
        <translation>Drei deckende Aufträge: flache Flecken mit klaren Rändern.</translation>
    </message>
    <message>
        <source>Long strokes</source>
        <translation>Lange Striche</translation>
    </message>
    <message>
        <source>Sweeping strokes for fur, hair and grass.</source>
        <translation>Schwungvolle Striche für Fell, Haar und Gras.</translation>
    </message>
    <message>
        <source>Soft portrait</source>
        <translation>Weiches Porträt</translation>
    </message>
    <message>
        <source>Skin and sky stay smooth while edges turn to paint.</source>
        <translation>Haut und Himmel bleiben glatt, während Kanten zu Malerei werden.</translation>
    </message>
    <message>
        <source>Palette knife</source>
        <translation>Spachtel</translation>
    </message>
    <message>
        <source>Broad slabs of colour with hard edges.</source>
        <translation>Breite Farbplatten mit harten Kanten.</translation>
    </message>
    <message>
        <source>Dabs</source>
        <translation>Tupfer</translation>
    </message>
    <message>
        <source>Round touches of a loaded brush, with no direction.</source>
        <translation>Runde Tupfer eines satten Pinsels, ohne Richtung.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Square marks, as from a flat brush held upright.</source>
        <translation>Quadratische Spuren wie von einem senkrecht gehaltenen Flachpinsel.</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>Flecken</translation>
    </message>
    <message>
        <source>Flat patches with ragged borders that keep thin lines and highlights.</source>
        <translation>Flache Flecken mit ausgefransten Rändern, die dünne Linien und Glanzlichter erhalten.</translation>
    </message>
    <message>
        <source>Broad brush</source>
        <translation>Breiter Pinsel</translation>
    </message>
    <message>
        <source>Large, loose patches with the small flecks left out.</source>
        <translation>Große, lockere Flecken ohne die kleinen Sprenkel.</translation>
    </message>
    <message>
        <source>Cut paper</source>
        <translation>Papierschnitt</translation>
    </message>
    <message>
        <source>Overlapping polygons, like scraps of coloured paper.</source>
        <translation>Überlappende Polygone wie Schnipsel aus Buntpapier.</translation>
    </message>
    <message>
        <source>Rounded dabs of paint on a soft ground.</source>
        <translation>Runde Farbtupfer auf weichem Grund.</translation>
    </message>
    <message>
        <source>Black and white, with the rough edges of a carved block.</source>
        <translation>Schwarzweiß, mit den rauen Kanten eines geschnitzten Druckstocks.</translation>
    </message>
    <message>
        <source>A few flat inks, picked from the photo.</source>
        <translation>Wenige flache Druckfarben, dem Foto entnommen.</translation>
    </message>
    <message>
        <source>Batik</source>
        <translation>Batik</translation>
    </message>
    <message>
        <source>Large patches parted by pale lines, like dyed cloth.</source>
        <translation>Große Flecken, durch helle Linien getrennt wie gefärbter Stoff.</translation>
    </message>
    <message>
        <source>Inked flow</source>
        <translation>Fluss mit Tusche</translation>
    </message>
    <message>
        <source>Flowing shapes under clean ink lines.</source>
        <translation>Fließende Formen unter sauberen Tuschelinien.</translation>
    </message>
    <message>
        <source>Poster</source>
        <translation>Plakat</translation>
    </message>
    <message>
        <source>A glaze clears the texture, and what is left becomes a few flat inks.</source>
        <translation>Eine Lasur entfernt die Struktur, und der Rest wird zu wenigen flachen Druckfarben.</translation>
    </message>
    <message>
        <source>Line and wash</source>
        <translation>Feder und Aquarell</translation>
    </message>
    <message>
        <source>Pools of colour with a light pen drawing on top.</source>
        <translation>Farblachen mit einer leichten Federzeichnung darüber.</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>Öl</translation>
    </message>
    <message>
        <source>Broad patches of paint, drawn out into strokes along the grain.</source>
        <translation>Breite Farbflecken, entlang der Maserung zu Strichen ausgezogen.</translation>
    </message>
    <message>
        <source>Stained glass</source>
        <translation>Buntglas</translation>
    </message>
    <message>
        <source>Panes of flat colour, parted by dark leading.</source>
        <translation>Scheiben flacher Farbe, durch dunkle Bleiruten getrennt.</translation>
    </message>
    <message>
        <source>Impasto</source>
        <translation>Impasto</translation>
    </message>
    <message>
        <source>Overlapping dabs, worked into each other with a brush.</source>
        <translation>Überlappende Tupfer, mit dem Pinsel ineinander gearbeitet.</translation>
    </message>
    <message>
        <source>Bold strokes of thick paint, finer where the picture is sharp.</source>
        <translation>Kräftige Striche dicker Farbe, feiner, wo das Bild scharf ist.</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>Fein</translation>
    </message>
    <message>
        <source>Smaller, smoother strokes that stay close to the picture.</source>
        <translation>Kleinere, glattere Striche, die nah am Bild bleiben.</translation>
    </message>
    <message>
        <source>Flat, matte strokes with dry ends.</source>
        <translation>Flache, matte Striche mit trockenen Enden.</translation>
    </message>
    <message>
        <source>Broad strokes of heavy, wet paint. Faces need Detail.</source>
        <translation>Breite Striche schwerer, nasser Farbe. Gesichter brauchen Detail.</translation>
    </message>
    <message>
        <source>Short touches of broken colour.</source>
        <translation>Kurze Tupfer gebrochener Farbe.</translation>
    </message>
    <message>
        <source>Oil sketch</source>
        <translation>Ölskizze</translation>
    </message>
    <message>
        <source>Quick, dry strokes over a warm ground. Faces need Detail.</source>
        <translation>Schnelle, trockene Striche auf warmem Grund. Gesichter brauchen Detail.</translation>
    </message>
    <message>
        <source>Narrow strokes that run side by side along the forms.</source>
        <translation>Schmale Striche, die nebeneinander den Formen folgen.</translation>
    </message>
    <message>
        <source>Heavy brush lines over gentle bands; paint Detail to keep small eyes.</source>
        <translation>Kräftige Pinsellinien über sanften Stufen; malen Sie Detail, um kleine Augen zu erhalten.</translation>
    </message>
    <message>
        <source>Cream</source>
        <translation>Creme</translation>
    </message>
    <message>
        <source>The colour of warm paper.</source>
        <translation>Die Farbe von warmem Papier.</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Plain white.</source>
        <translation>Reines Weiß.</translation>
    </message>
    <message>
        <source>Umber</source>
        <translation>Umbra</translation>
    </message>
    <message>
        <source>The dark ground of an old portrait.</source>
        <translation>Der dunkle Grund eines alten Porträts.</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Cuts the area out.</source>
        <translation>Schneidet den Bereich aus.</translation>
    </message>
    <message>
        <source>A strong glaze that spares whatever you paint with Detail.</source>
        <translation>Eine starke Lasur, die ausspart, was Sie mit Detail malen.</translation>
    </message>
    <message>
        <source>Oil painting</source>
        <translation>Ölgemälde</translation>
    </message>
    <message>
        <source>Thick, bold strokes on canvas, with a fine brush for faces and lines.</source>
        <translation>Dicke, kräftige Striche auf Leinwand, mit feinem Pinsel für Gesichter und Linien.</translation>
    </message>
    <message>
        <source>Flat, matte strokes of opaque paint on a sheet of paper.</source>
        <translation>Flache, matte Striche deckender Farbe auf einem Blatt Papier.</translation>
    </message>
    <message>
        <source>Quick, dry strokes that stop short of the edge of a toned canvas.</source>
        <translation>Schnelle, trockene Striche, die vor dem Rand einer getönten Leinwand enden.</translation>
    </message>
    <message>
        <source>Full sheet</source>
        <translation>Ganzes Blatt</translation>
    </message>
    <message>
        <source>Clear glazes with dark rims, out to the edge of the paper.</source>
        <translation>Klare Lasuren mit dunklen Rändern, bis zum Rand des Papiers.</translation>
    </message>
    <message>
        <source>Watercolour</source>
        <translation>Aquarell</translation>
    </message>
    <message>
        <source>The same glazes inside a border of bare paper.</source>
        <translation>Dieselben Lasuren in einem Rand aus freiem Papier.</translation>
    </message>
    <message>
        <source>Luminous</source>
        <translation>Leuchtend</translation>
    </message>
    <message>
        <source>Coloured shadows and soft shading, thinning out towards the edges.</source>
        <translation>Farbige Schatten und weiche Schattierung, zu den Rändern hin dünner.</translation>
    </message>
    <message>
        <source>Wet in wet</source>
        <translation>Nass in Nass</translation>
    </message>
    <message>
        <source>Colours run and bloom on a soaked sheet.</source>
        <translation>Farben verlaufen und blühen auf einem getränkten Blatt.</translation>
    </message>
    <message>
        <source>Rough paper</source>
        <translation>Raues Papier</translation>
    </message>
    <message>
        <source>A drier brush on a coarse sheet, which sparkles through.</source>
        <translation>Ein trockenerer Pinsel auf grobem Blatt, das hindurchblitzt.</translation>
    </message>
    <message>
        <source>Matte gouache</source>
        <translation>Matte Gouache</translation>
    </message>
    <message>
        <source>Opaque, chalky paint on paper. Best after brush strokes.</source>
        <translation>Deckende, kreidige Farbe auf Papier. Am besten nach Pinselstrichen.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>The weave of a canvas shows through the paint.</source>
        <translation>Das Gewebe einer Leinwand scheint durch die Farbe.</translation>
    </message>
    <message>
        <source>Clear glazes and coloured shadows that thin out into bare paper.</source>
        <translation>Klare Lasuren und farbige Schatten, die ins freie Papier auslaufen.</translation>
    </message>
    <message>
        <source>A loose, pale sketch on soaked paper, where colours run and bloom.</source>
        <translation>Eine lockere, blasse Skizze auf getränktem Papier, wo Farben verlaufen und blühen.</translation>
    </message>
    <message>
        <source>Storybook</source>
        <translation>Bilderbuch</translation>
    </message>
    <message>
        <source>Rounded shapes with brushed outlines, glazed on cream paper.</source>
        <translation>Runde Formen mit Pinselkonturen, auf cremefarbenem Papier lasiert.</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Tapered lines that swell where they matter.</source>
        <translation>Spitz auslaufende Linien, die an wichtigen Stellen anschwellen.</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Few, broad strokes and solid blacks.</source>
        <translation>Wenige, breite Striche und Schwarzflächen.</translation>
    </message>
    <message>
        <source>Fine liner</source>
        <translation>Fineliner</translation>
    </message>
    <message>
        <source>Many thin lines.</source>
        <translation>Viele dünne Linien.</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>Konturen</translation>
    </message>
    <message>
        <source>Only the main outlines.</source>
        <translation>Nur die wichtigsten Umrisse.</translation>
    </message>
    <message>
        <source>Colouring page</source>
        <translation>Ausmalbild</translation>
    </message>
    <message>
        <source>Even lines around closed fields.</source>
        <translation>Gleichmäßige Linien um geschlossene Felder.</translation>
    </message>
    <message>
        <source>Engraving</source>
        <translation>Kupferstich</translation>
    </message>
    <message>
        <source>Hatching that follows the forms, and solid blacks.</source>
        <translation>Schraffur, die den Formen folgt, und Schwarzflächen.</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>Small marks for leaves and rubble, and hatching up into the lighter tones.</source>
        <translation>Kleine Striche für Blätter und Geröll, und Schraffur bis in die helleren Töne.</translation>
    </message>
    <message>
        <source>Pen and wash</source>
        <translation>Lavierte Federzeichnung</translation>
    </message>
    <message>
        <source>A fine sepia pen over pale watercolour.</source>
        <translation>Eine feine Sepiafeder über blassem Aquarell.</translation>
    </message>
    <message>
        <source>Flat colour under bold outlines and solid blacks.</source>
        <translation>Flächige Farbe unter kräftigen Umrissen und Schwarzflächen.</translation>
    </message>
    <message>
        <source>Black on white, with hatching that follows the forms.</source>
        <translation>Schwarz auf Weiß, mit Schraffur, die den Formen folgt.</translation>
    </message>
    <message>
        <source>Even lines around closed fields, to print and colour in.</source>
        <translation>Gleichmäßige Linien um geschlossene Felder, zum Ausdrucken und Ausmalen.</translation>
    </message>
    <message>
        <source>Inked paint</source>
        <translation>Farbe mit Tusche</translation>
    </message>
    <message>
        <source>Flowing paint under tapered lines.</source>
        <translation>Fließende Farbe unter spitz auslaufenden Linien.</translation>
    </message>
    <message>
        <source>Inked poster</source>
        <translation>Plakat mit Tusche</translation>
    </message>
    <message>
        <source>Pale, flat patches under a firm line.</source>
        <translation>Blasse, flächige Flecken unter einer festen Linie.</translation>
    </message>
    <message>
        <source>Sunlit</source>
        <translation>Sonnig</translation>
    </message>
    <message>
        <source>Warm lights and cool shadows.</source>
        <translation>Warme Lichter und kühle Schatten.</translation>
    </message>
    <message>
        <source>Zorn</source>
        <translation>Zorn</translation>
    </message>
    <message>
        <source>Mixed from white, ochre, vermilion and black.</source>
        <translation>Aus Weiß, Ocker, Zinnober und Schwarz gemischt.</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>Sepia</translation>
    </message>
    <message>
        <source>Brown on cream paper.</source>
        <translation>Braun auf cremefarbenem Papier.</translation>
    </message>
    <message>
        <source>Five flat inks.</source>
        <translation>Fünf flächige Druckfarben.</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Changes nothing.</source>
        <translation>Ändert nichts.</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>%1 has no preset &quot;%2&quot;; it has %3.</source>
        <translation>%1 hat keine Vorgabe „%2“; es gibt %3.</translation>
    </message>
    <message>
        <source>There is no look &quot;%1&quot;; choose from %2.</source>
        <translation>Es gibt keinen Look „%1“; wählen Sie aus %2.</translation>
    </message>
    <message>
        <source>A preset needs a name.</source>
        <translation>Eine Vorgabe braucht einen Namen.</translation>
    </message>
    <message>
        <source>Cannot make the folder %1 for presets.</source>
        <translation>Der Ordner %1 für Vorgaben kann nicht erstellt werden.</translation>
    </message>
    <message>
        <source>Cannot delete %1: %2.</source>
        <translation>%1 kann nicht gelöscht werden: %2.</translation>
    </message>
</context>
<context>
    <name>Project</name>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Cannot read %1: a project cannot be larger than %2 GB.</source>
        <translation>%1 kann nicht gelesen werden: Ein Projekt darf nicht größer als %2 GB sein.</translation>
    </message>
    <message>
        <source>It is a zip file, but holds no project.</source>
        <translation>Es ist eine ZIP-Datei, enthält aber kein Projekt.</translation>
    </message>
    <message>
        <source>%1 must name a part, not %2.</source>
        <translation>%1 muss einen Teil benennen, nicht %2.</translation>
    </message>
    <message>
        <source>The mask %1 does not have the size of the picture.</source>
        <translation>Die Maske %1 hat nicht die Größe des Bildes.</translation>
    </message>
    <message>
        <source>There are two key frames at frame %1.</source>
        <translation>Bei Frame %1 gibt es zwei Keyframes.</translation>
    </message>
    <message>
        <source>Cannot read the project %1: %2</source>
        <translation>Das Projekt %1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>There are two masks named %1.</source>
        <translation>Es gibt zwei Masken namens %1.</translation>
    </message>
    <message>
        <source>A key frame paints %1, which is no mask.</source>
        <translation>Ein Schlüsselbild malt %1, das keine Maske ist.</translation>
    </message>
    <message>
        <source>Look %1 has the id or the origin of another.</source>
        <translation>Look %1 hat die Kennung oder den Ursprung eines anderen.</translation>
    </message>
    <message>
        <source>Its current look, %1, is missing.</source>
        <translation>Sein aktueller Look, %1, fehlt.</translation>
    </message>
    <message>
        <source>Its parts take more than %1 GB of memory.</source>
        <translation>Seine Teile brauchen mehr als %1 GB Speicher.</translation>
    </message>
    <message>
        <source>Cannot write the project %1: %2</source>
        <translation>Das Projekt %1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>The clip %1 is now %2 x %3 pixels, but its masks were painted for %4 x %5. Put a clip of that shape back.</source>
        <translation>Der Clip %1 hat jetzt %2 x %3 Pixel, aber seine Masken wurden für %4 x %5 gemalt. Legen Sie einen Clip dieser Form zurück.</translation>
    </message>
    <message>
        <source>A project can have at most %1 pinned looks; delete some first.</source>
        <translation>Ein Projekt kann höchstens %1 angeheftete Looks haben; löschen Sie zuerst einige.</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
</context>
<context>
    <name>Recipe</name>
    <message>
        <source>The picture in %1 is not valid Base64.</source>
        <translation>Das Bild in %1 ist kein gültiges Base64.</translation>
    </message>
    <message>
        <source>A recipe with its pictures cannot be larger than %1 MB.</source>
        <translation>Ein Rezept darf mit seinen Bildern nicht größer als %1 MB sein.</translation>
    </message>
    <message>
        <source>Cannot read the recipe %1: %2</source>
        <translation>Das Rezept %1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>There are two holds at step %1.</source>
        <translation>Bei Schritt %1 gibt es zwei Haltemasken.</translation>
    </message>
</context>
<context>
    <name>Regions</name>
    <message>
        <source>Ragged</source>
        <translation>Ausgefranst</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>Polygone</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Abgerundet</translation>
    </message>
    <message>
        <source>Overlapping</source>
        <translation>Überlappend</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>From the photo</source>
        <translation>Aus dem Foto</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>Schwarzweiß</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Region size</source>
        <translation>Regionsgröße</translation>
    </message>
    <message>
        <source>The most that one region may cover.</source>
        <translation>Wie viel eine Region höchstens bedecken darf.</translation>
    </message>
    <message>
        <source>Colour range</source>
        <translation>Farbtoleranz</translation>
    </message>
    <message>
        <source>How far the colours in a region may stray from the one it started on.</source>
        <translation>Wie weit die Farben einer Region von ihrer Ausgangsfarbe abweichen dürfen.</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formen</translation>
    </message>
    <message>
        <source>Keeps the ragged borders of the regions, or redraws them as polygons or rounded dabs.</source>
        <translation>Behält die ausgefransten Ränder der Regionen oder zeichnet sie als Polygone oder runde Tupfer neu.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Paints each region in its commonest colour, in black or white, or from a palette.</source>
        <translation>Malt jede Region in ihrer häufigsten Farbe, in Schwarz oder Weiß oder aus einer Palette.</translation>
    </message>
    <message>
        <source>Layering</source>
        <translation>Schichtung</translation>
    </message>
    <message>
        <source>Draws whole regions over each other, or only the parts of them that show.</source>
        <translation>Zeichnet ganze Regionen übereinander oder nur ihre sichtbaren Teile.</translation>
    </message>
    <message>
        <source>Angularity</source>
        <translation>Kantigkeit</translation>
    </message>
    <message>
        <source>How far the side of a polygon may cut across the true border.</source>
        <translation>Wie weit die Seite eines Polygons den wahren Rand abschneiden darf.</translation>
    </message>
    <message>
        <source>Lobes</source>
        <translation>Ausbuchtungen</translation>
    </message>
    <message>
        <source>One gives ellipses, and more follow the true border more closely.</source>
        <translation>Eine ergibt Ellipsen, mehr folgen dem wahren Rand genauer.</translation>
    </message>
    <message>
        <source>Ground blur</source>
        <translation>Unschärfe des Grundes</translation>
    </message>
    <message>
        <source>Blurs the photo that shows between the shapes; at 0, ragged regions show there instead.</source>
        <translation>Zeichnet das Foto zwischen den Formen weich; bei 0 erscheinen dort stattdessen ausgefranste Regionen.</translation>
    </message>
    <message>
        <source>Amount of black</source>
        <translation>Schwarzanteil</translation>
    </message>
    <message>
        <source>Regions darker than this turn black; 0 takes the average lightness of the photo.</source>
        <translation>Dunklere Regionen werden schwarz; 0 nimmt die mittlere Helligkeit des Fotos.</translation>
    </message>
    <message>
        <source>Palette picture</source>
        <translation>Palettenbild</translation>
    </message>
    <message>
        <source>Takes the palette from this picture instead of the photo.</source>
        <translation>Nimmt die Palette aus diesem Bild statt aus dem Foto.</translation>
    </message>
    <message>
        <source>Palette colours</source>
        <translation>Palettenfarben</translation>
    </message>
    <message>
        <source>How many colours the palette has.</source>
        <translation>Wie viele Farben die Palette hat.</translation>
    </message>
    <message>
        <source>Palette variation</source>
        <translation>Palettenvariante</translation>
    </message>
    <message>
        <source>Each number picks a slightly different palette from the same picture.</source>
        <translation>Jede Zahl wählt eine etwas andere Palette aus demselben Bild.</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>Konturen</translation>
    </message>
    <message>
        <source>Draws a white line along every border.</source>
        <translation>Zeichnet eine weiße Linie entlang jedes Randes.</translation>
    </message>
    <message>
        <source>Smallest piece</source>
        <translation>Kleinstes Stück</translation>
    </message>
    <message>
        <source>Pieces smaller than this give way to their neighbours.</source>
        <translation>Kleinere Stücke weichen ihren Nachbarn.</translation>
    </message>
    <message>
        <source>Smallest accent</source>
        <translation>Kleinster Akzent</translation>
    </message>
    <message>
        <source>How large a light or dark accent must be to start a region of its own.</source>
        <translation>Wie groß ein heller oder dunkler Akzent sein muss, um eine eigene Region zu beginnen.</translation>
    </message>
    <message>
        <source>Accent width</source>
        <translation>Akzentbreite</translation>
    </message>
    <message>
        <source>The width of the surroundings that an accent must stand out from.</source>
        <translation>Die Breite der Umgebung, von der sich ein Akzent abheben muss.</translation>
    </message>
    <message>
        <source>Accent contrast</source>
        <translation>Akzentkontrast</translation>
    </message>
    <message>
        <source>How much lighter or darker than its surroundings an accent must be.</source>
        <translation>Wie viel heller oder dunkler als seine Umgebung ein Akzent sein muss.</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Ausbreitung</translation>
    </message>
    <message>
        <source>How much rougher a region may get than it was where it started.</source>
        <translation>Um wie viel rauer eine Region werden darf, als sie an ihrem Anfang war.</translation>
    </message>
    <message>
        <source>Cross thin lines</source>
        <translation>Dünne Linien queren</translation>
    </message>
    <message>
        <source>Higher values let a region run on across thin lines of another colour.</source>
        <translation>Bei höheren Werten läuft eine Region über dünne Linien anderer Farbe hinweg.</translation>
    </message>
    <message>
        <source>Fill smooth areas</source>
        <translation>Glatte Bereiche füllen</translation>
    </message>
    <message>
        <source>Breaks areas that have no detail into regions too.</source>
        <translation>Zerlegt auch Bereiche ohne Details in Regionen.</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Textur</translation>
    </message>
    <message>
        <source>How strongly a texture shapes the regions of smooth areas.</source>
        <translation>Wie stark eine Textur die Regionen glatter Bereiche formt.</translation>
    </message>
    <message>
        <source>Texture picture</source>
        <translation>Texturbild</translation>
    </message>
    <message>
        <source>Shapes the regions of smooth areas after this picture instead of at random.</source>
        <translation>Formt die Regionen glatter Bereiche nach diesem Bild statt zufällig.</translation>
    </message>
    <message>
        <source>Region size under Detail</source>
        <translation>Regionsgröße bei Detail</translation>
    </message>
    <message>
        <source>Colour range under Detail</source>
        <translation>Farbtoleranz bei Detail</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Flat patches with ragged borders, cut paper, dabs and woodcuts, which can be exported as vector art.</source>
        <translation>Flache Flecken mit ausgefransten Rändern, Papierschnitte, Tupfer und Holzschnitte, die sich als Vektorgrafik exportieren lassen.</translation>
    </message>
    <message>
        <source>The region size where Detail is painted in full.</source>
        <translation>Die Regionsgröße, wo Detail voll gemalt ist.</translation>
    </message>
    <message>
        <source>The colour range where Detail is painted in full.</source>
        <translation>Der Farbbereich, wo Detail voll gemalt ist.</translation>
    </message>
    <message>
        <source>Smallest accent under Detail</source>
        <translation>Kleinster Akzent bei Detail</translation>
    </message>
    <message>
        <source>The smallest accent where Detail is painted in full.</source>
        <translation>Der kleinste Akzent, wo Detail voll gemalt ist.</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>Druckfarben</translation>
    </message>
    <message>
        <source>Your own inks, in place of a palette from the picture.</source>
        <translation>Eigene Druckfarben statt einer Palette aus dem Bild.</translation>
    </message>
    <message>
        <source>Inks stand for</source>
        <translation>Druckfarben stehen für</translation>
    </message>
    <message>
        <source>For each ink, the colour of the picture that it prints; its own by default.</source>
        <translation>Für jede Druckfarbe die Farbe des Bildes, die sie druckt; vorgegeben ist ihre eigene.</translation>
    </message>
    <message>
        <source>Find the other inks</source>
        <translation>Übrige Druckfarben finden</translation>
    </message>
    <message>
        <source>Keeps your inks, and fills the rest of the palette from the picture.</source>
        <translation>Behält die eigenen Druckfarben und füllt den Rest der Palette aus dem Bild.</translation>
    </message>
</context>
<context>
    <name>Replacing</name>
    <message>
        <source>Replace %1?</source>
        <translation>%1 ersetzen?</translation>
    </message>
    <message>
        <source>Replace %1 files?</source>
        <translation>%1 Dateien ersetzen?</translation>
    </message>
    <message>
        <source>A file of this name is there already.</source>
        <translation>Eine Datei mit diesem Namen existiert bereits.</translation>
    </message>
    <message>
        <source>They are there already, from %1 to %2.</source>
        <translation>Sie sind bereits vorhanden, von %1 bis %2.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>Flowers</source>
        <translation>Blumen</translation>
    </message>
    <message>
        <source>Astronaut</source>
        <translation>Astronautin</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>Katze</translation>
    </message>
    <message>
        <source>Coffee</source>
        <translation>Kaffee</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>A sheet needs at least one look.</source>
        <translation>Ein Bogen braucht mindestens einen Look.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>%1 has no timeline; choose another stage.</source>
        <translation>%1 hat keine Zeitleiste; wählen Sie eine andere Stufe.</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Choose a command to change its keys</source>
        <translation>Einen Befehl wählen, um seine Tasten zu ändern</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>&amp;Tasten:</translation>
    </message>
    <message>
        <source>Press the new keys</source>
        <translation>Die neuen Tasten drücken</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Leave this command without keys</source>
        <translation>Diesen Befehl ohne Tasten lassen</translation>
    </message>
    <message>
        <source>Pan with Space or the middle button, and zoom with the wheel. With a brush, Shift+click draws a straight line and Shift+drag changes the size.</source>
        <translation>Verschieben Sie mit der Leertaste oder der mittleren Maustaste und zoomen Sie mit dem Mausrad. Mit einem Pinsel zieht Umschalt+Klick eine gerade Linie, und Umschalt+Ziehen ändert die Größe.</translation>
    </message>
</context>
<context>
    <name>SimplePanel</name>
    <message>
        <source>More Looks</source>
        <translation>Mehr Looks</translation>
    </message>
    <message>
        <source>Choose a look from thumbnails of your photo</source>
        <translation>Einen Look aus Miniaturen Ihres Fotos wählen</translation>
    </message>
    <message>
        <source>Paint over what should be finer</source>
        <translation>Übermalen, was feiner werden soll</translation>
    </message>
    <message>
        <source>How wide the brush is</source>
        <translation>Wie breit der Pinsel ist</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
</context>
<context>
    <name>Svg</name>
    <message>
        <source>Only regions and ink can be exported as SVG; make one the last stage.</source>
        <translation>Nur Regionen und Tusche lassen sich als SVG exportieren; machen Sie eines davon zur letzten Stufe.</translation>
    </message>
</context>
<context>
    <name>TimelinePanel</name>
    <message>
        <source>Drag from the photo on the left to the most abstract on the right</source>
        <translation>Vom Foto links zur stärksten Abstraktion rechts ziehen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/s</translation>
    </message>
    <message>
        <source>Steps played each second</source>
        <translation>Abgespielte Schritte pro Sekunde</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>Tempo</translation>
    </message>
</context>
<context>
    <name>ToolOptions</name>
    <message>
        <source>The mask that this tool paints</source>
        <translation>Die Maske, die dieses Werkzeug malt</translation>
    </message>
    <message>
        <source>Mask to paint</source>
        <translation>Zu malende Maske</translation>
    </message>
    <message>
        <source>The width of the brush, in pixels of the photo</source>
        <translation>Die Breite des Pinsels, in Pixeln des Fotos</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>How sharp the edge of the brush is</source>
        <translation>Wie scharf die Pinselkante ist</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>Härte</translation>
    </message>
    <message>
        <source>How much paint one stroke lays down</source>
        <translation>Wie viel Farbe ein Strich aufträgt</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Follow edges</source>
        <translation>Kanten folgen</translation>
    </message>
    <message>
        <source>Keep the paint inside the object under the centre of the brush</source>
        <translation>Die Farbe im Objekt unter der Pinselmitte halten</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Pressure and stabilising</source>
        <translation>Druck und Stabilisierung</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Overlay</translation>
    </message>
    <message>
        <source>Keep the masks in view between strokes</source>
        <translation>Die Masken auch zwischen den Strichen anzeigen</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 muss einer der Werte %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>%1 must be 0 or 1, not &quot;%2&quot;.</source>
        <translation>%1 muss 0 oder 1 sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 must be a picture, not &quot;%2&quot;.</source>
        <translation>%1 muss ein Bild sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>%1 must be a colour such as #c8402a, not &quot;%2&quot;.</source>
        <translation>%1 muss eine Farbe wie #c8402a sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 must be up to %2 colours such as #c8402a,#1b1f3b, not &quot;%3&quot;.</source>
        <translation>%1 muss aus bis zu %2 Farben wie #c8402a,#1b1f3b bestehen, nicht „%3“.</translation>
    </message>
    <message>
        <source>%1 must be a .cube file, not &quot;%2&quot;.</source>
        <translation>%1 muss eine .cube-Datei sein, nicht „%2“.</translation>
    </message>
</context>
<context>
    <name>Video</name>
    <message>
        <source>Cannot read %1: it is damaged from frame %2 on.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist ab Frame %2 beschädigt.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not an ordinary file.</source>
        <translation>%1 kann nicht gelesen werden: Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is damaged, cut short or not a video.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei ist beschädigt, unvollständig oder kein Video.</translation>
    </message>
    <message>
        <source>Cannot read %1: it has no moving picture.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei enthält kein bewegtes Bild.</translation>
    </message>
    <message>
        <source>Cannot read %1: it has no whole frame.</source>
        <translation>%1 kann nicht gelesen werden: Die Datei enthält keinen vollständigen Frame.</translation>
    </message>
    <message>
        <source>Cannot read %1: its picture is coded as &quot;%2&quot;, which cannot be decoded.</source>
        <translation>%1 kann nicht gelesen werden: Das Bild ist als „%2“ kodiert, was nicht dekodiert werden kann.</translation>
    </message>
    <message>
        <source>Cannot read %1: its pixel format, %2, is not supported.</source>
        <translation>%1 kann nicht gelesen werden: Das Pixelformat %2 wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short, so some frames are missing or flawed.</source>
        <translation>%1 ist beschädigt oder unvollständig, daher fehlen einige Frames oder sind fehlerhaft.</translation>
    </message>
    <message>
        <source>Cannot write %1: a video is at most %2 pixels wide and high.</source>
        <translation>%1 kann nicht geschrieben werden: Ein Video ist höchstens %2 Pixel breit und hoch.</translation>
    </message>
    <message>
        <source>Cannot write %1: the installed FFmpeg lacks the encoder %2.</source>
        <translation>%1 kann nicht geschrieben werden: Dem installierten FFmpeg fehlt der Encoder %2.</translation>
    </message>
    <message>
        <source>A sound track of %1 cannot be decoded, and is left out.</source>
        <translation>Eine Tonspur von %1 kann nicht dekodiert werden und wird weggelassen.</translation>
    </message>
    <message>
        <source>The %2 channels of a sound track of %1 are mixed down to stereo; an .mkv file would keep them.</source>
        <translation>Die %2 Kanäle einer Tonspur von %1 werden zu Stereo heruntergemischt; eine .mkv-Datei würde sie behalten.</translation>
    </message>
    <message>
        <source>The frame rate must be from %1 to %2.</source>
        <translation>Die Bildrate muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>Cannot read %1: no file has such a name.</source>
        <translation>%1 kann nicht gelesen werden: Keine Datei hat einen solchen Namen.</translation>
    </message>
    <message>
        <source>The sequence has a gap at %1, and goes on with the next picture.</source>
        <translation>Die Bildfolge hat bei %1 eine Lücke und geht mit dem nächsten Bild weiter.</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not %2 by %3 pixels, as the first frame is.</source>
        <translation>%1 kann nicht gelesen werden: Das Bild hat nicht %2 mal %3 Pixel wie der erste Frame.</translation>
    </message>
    <message>
        <source>%1 has the frames 0 to %2, so %3 to %4 is out of range.</source>
        <translation>%1 hat die Frames 0 bis %2, daher liegt %3 bis %4 außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>%1 does not name numbered pictures, as frame_%04d.png does.</source>
        <translation>%1 benennt keine nummerierten Bilder, wie es frame_%04d.png tut.</translation>
    </message>
    <message>
        <source>Cannot join the frames: %1 is missing.</source>
        <translation>Die Frames können nicht zusammengefügt werden: %1 fehlt.</translation>
    </message>
    <message>
        <source>Cannot join the frames: %1 has another size than the first.</source>
        <translation>Die Frames können nicht zusammengefügt werden: %1 hat eine andere Größe als der erste.</translation>
    </message>
    <message>
        <source>%1 has 16 bits and the first frame has 8, so the clip counts as 8-bit.</source>
        <translation>%1 hat 16 Bit, der erste Frame aber 8; der Clip gilt daher als 8-Bit-Clip.</translation>
    </message>
    <message>
        <source>A GIF shows at most 50 frames a second, so %1 leaves some out.</source>
        <translation>Ein GIF zeigt höchstens 50 Bilder pro Sekunde, daher lässt %1 einige aus.</translation>
    </message>
    <message>
        <source>Cannot read %1: its kind (%2) is not supported as a clip; convert it to MP4.</source>
        <translation>%1 kann nicht gelesen werden: Diese Art (%2) wird nicht als Clip unterstützt; wandeln Sie die Datei in MP4 um.</translation>
    </message>
    <message>
        <source>%1 changes its shape, so some frames are fitted into that of the first, with bars beside them.</source>
        <translation>%1 ändert das Seitenverhältnis, daher werden einige Bilder mit Balken in das des ersten eingepasst.</translation>
    </message>
    <message>
        <source>%1 is interlaced in a way that Gouache cannot undo; deinterlace it first.</source>
        <translation>%1 ist auf eine Weise interlaced, die Gouache nicht aufheben kann; deinterlacen Sie den Clip zuerst.</translation>
    </message>
    <message>
        <source>%1 has transparency and the first frame has none, so a video file keeps it only with --keep-alpha.</source>
        <translation>%1 hat Transparenz, das erste Bild aber nicht, daher behält eine Videodatei sie nur mit --keep-alpha.</translation>
    </message>
    <message>
        <source>Cannot join frames into %1: use .mp4, .webm, .mkv or .gif.</source>
        <translation>Die Bilder lassen sich nicht zu %1 zusammenfügen: Verwenden Sie .mp4, .webm, .mkv oder .gif.</translation>
    </message>
    <message>
        <source>Cannot write a clip to %1: use .mp4, .webm, .mkv, .gif or numbered pictures such as frame_%04d.png.</source>
        <translation>Ein Clip kann nicht nach %1 geschrieben werden: Verwenden Sie .mp4, .webm, .mkv, .gif oder nummerierte Bilder wie frame_%04d.png.</translation>
    </message>
    <message>
        <source>%1 cannot keep transparency; use .webm, .mkv, .gif or numbered PNGs.</source>
        <translation>%1 kann keine Transparenz behalten; verwenden Sie .webm, .mkv, .gif oder nummerierte PNGs.</translation>
    </message>
</context>
<context>
    <name>WelcomePage</name>
    <message>
        <source>Open a Photo…</source>
        <translation>Foto öffnen…</translation>
    </message>
    <message>
        <source>Open a photo, a clip or a project</source>
        <translation>Ein Foto, einen Clip oder ein Projekt öffnen</translation>
    </message>
    <message>
        <source>or drop one here, or paste it</source>
        <translation>oder hier ablegen oder einfügen</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>Ein Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Open a sample photo</source>
        <translation>Ein Beispielfoto öffnen</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open a file again</source>
        <translation>Eine Datei erneut öffnen</translation>
    </message>
    <message>
        <source>Turn a photograph into a painting.</source>
        <translation>Machen Sie aus einem Foto ein Gemälde.</translation>
    </message>
</context>
<context>
    <name>gouache::AreaBox</name>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Where this stage shows. The subject, faces and eyes are found for you; a new area is yours to paint.</source>
        <translation>Wo diese Stufe zu sehen ist. Motiv, Gesichter und Augen werden für Sie gefunden; einen neuen Bereich malen Sie selbst.</translation>
    </message>
    <message>
        <source>New area…</source>
        <translation>Neuer Bereich…</translation>
    </message>
</context>
<context>
    <name>gouache::BatchDialog</name>
    <message>
        <source>Add Pictures</source>
        <translation>Bilder hinzufügen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>Zielordner</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Picture %1 of %2</source>
        <translation>Bild %1 von %2</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>Bereits fertig</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Done. %1</source>
        <translation>Fertig. %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Done: %1 of %2. Failed: %3.</source>
        <translation>Fertig: %1 von %2. Fehlgeschlagen: %3.</translation>
    </message>
</context>
<context>
    <name>gouache::BrushTool</name>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Brush Stroke</source>
        <translation>Pinselstrich</translation>
    </message>
</context>
<context>
    <name>gouache::ClipPanel</name>
    <message>
        <source>Remove Key Frame</source>
        <translation>Keyframe entfernen</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %L3 s</source>
        <translation>Frame %1 von %2, bei %L3 s</translation>
    </message>
</context>
<context>
    <name>gouache::ClipPlayer</name>
    <message>
        <source>Tracking masks</source>
        <translation>Masken werden nachgeführt</translation>
    </message>
    <message>
        <source>Playing, steadied</source>
        <translation>Wiedergabe, beruhigt</translation>
    </message>
    <message>
        <source>Steadying %1%</source>
        <translation>Beruhigen %1 %</translation>
    </message>
</context>
<context>
    <name>gouache::ColorList</name>
    <message>
        <source>Add a colour</source>
        <translation>Farbe hinzufügen</translation>
    </message>
    <message>
        <source>Colour %1</source>
        <translation>Farbe %1</translation>
    </message>
    <message>
        <source>Click to change this colour, or right-click to remove it</source>
        <translation>Klicken, um diese Farbe zu ändern, oder rechtsklicken, um sie zu entfernen</translation>
    </message>
</context>
<context>
    <name>gouache::CropOptions</name>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>The shape of the sheet, with its margin</source>
        <translation>Die Form des Blattes mit seinem Rand</translation>
    </message>
    <message>
        <source>Free shape</source>
        <translation>Freie Form</translation>
    </message>
    <message>
        <source>A4, A3 and all A sizes</source>
        <translation>A4, A3 und alle A-Formate</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Swap Sides</source>
        <translation>Seiten tauschen</translation>
    </message>
    <message>
        <source>From landscape to portrait, or back</source>
        <translation>Von Quer- zu Hochformat oder zurück</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Ausrichten</translation>
    </message>
    <message>
        <source>Turns the picture clockwise</source>
        <translation>Dreht das Bild im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Bare paper on each side, as a share of the long edge</source>
        <translation>Freies Papier an jeder Seite, als Anteil der langen Kante</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Show the whole photo again</source>
        <translation>Wieder das ganze Foto zeigen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Keep this frame, and go back to the brush</source>
        <translation>Diesen Ausschnitt behalten und zum Pinsel zurückkehren</translation>
    </message>
</context>
<context>
    <name>gouache::CropTool</name>
    <message>
        <source>Crop</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>Reset the Frame</source>
        <translation>Ausschnitt zurücksetzen</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Ausrichten</translation>
    </message>
</context>
<context>
    <name>gouache::Editor</name>
    <message>
        <source>The screen profile is not used. %1</source>
        <translation>Das Bildschirmprofil wird nicht verwendet. %1</translation>
    </message>
</context>
<context>
    <name>gouache::ErrandControls</name>
    <message>
        <source>Sending the painting back</source>
        <translation>Gemälde wird zurückgesendet</translation>
    </message>
    <message>
        <source>Close without sending the painting back?</source>
        <translation>Schließen, ohne das Gemälde zurückzusenden?</translation>
    </message>
    <message>
        <source>Your changes in Gouache will be lost.</source>
        <translation>Ihre Änderungen in Gouache gehen verloren.</translation>
    </message>
    <message>
        <source>Keep Painting</source>
        <translation>Weitermalen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>gouache::ExportDialog</name>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>JPEG picture</source>
        <translation>JPEG-Bild</translation>
    </message>
    <message>
        <source>TIFF picture</source>
        <translation>TIFF-Bild</translation>
    </message>
    <message>
        <source>WebP picture</source>
        <translation>WebP-Bild</translation>
    </message>
    <message>
        <source>OpenRaster layers, for Krita and GIMP</source>
        <translation>OpenRaster-Ebenen, für Krita und GIMP</translation>
    </message>
    <message>
        <source>H.264 clip (MP4)</source>
        <translation>H.264-Clip (MP4)</translation>
    </message>
    <message>
        <source>VP9 clip (WebM)</source>
        <translation>VP9-Clip (WebM)</translation>
    </message>
    <message>
        <source>Lossless clip (MKV)</source>
        <translation>Verlustfreier Clip (MKV)</translation>
    </message>
    <message>
        <source>Every frame as a numbered PNG</source>
        <translation>Jeder Frame als nummeriertes PNG</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 Pixel</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Es gibt keinen Ordner %1.</translation>
    </message>
    <message>
        <source>%1, or %L2 × %L3 cm on paper</source>
        <translation>%1 oder %L2 × %L3 cm auf Papier</translation>
    </message>
    <message>
        <source>SVG drawing, for Regions and Ink</source>
        <translation>SVG-Zeichnung, für Regionen und Tusche</translation>
    </message>
    <message>
        <source>JPEG XL picture</source>
        <translation>JPEG-XL-Bild</translation>
    </message>
    <message>
        <source>AVIF picture</source>
        <translation>AVIF-Bild</translation>
    </message>
    <message>
        <source>PDF page, for print</source>
        <translation>PDF-Seite, für den Druck</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>Animiertes GIF</translation>
    </message>
    <message>
        <source>GIF picture</source>
        <translation>GIF-Bild</translation>
    </message>
    <message>
        <source>Only a look whose last stage is Regions or Ink has shapes to draw.</source>
        <translation>Nur ein Look, dessen letzte Stufe Regionen oder Tusche ist, hat Formen zum Zeichnen.</translation>
    </message>
    <message>
        <source>%1; about %2</source>
        <translation>%1; etwa %2</translation>
    </message>
    <message>
        <source>The marks may flicker. To hold them still, tick Steady under the canvas.</source>
        <translation>Die Striche können flimmern. Damit sie ruhig bleiben, wählen Sie „Beruhigen“ unter der Leinwand.</translation>
    </message>
    <message>
        <source>%1, frames %2 to %3, %L4 seconds</source>
        <translation>%1, Einzelbilder %2 bis %3, %L4 Sekunden</translation>
    </message>
</context>
<context>
    <name>gouache::ExportPreview</name>
    <message>
        <source>The export at 100%</source>
        <translation>Der Export bei 100 %</translation>
    </message>
    <message>
        <source>The export&apos;s own pixels. Drag to look around.</source>
        <translation>Die Pixel des Exports. Ziehen, um sich umzusehen.</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
</context>
<context>
    <name>gouache::GeodesicHandles</name>
    <message>
        <source>Move Handle</source>
        <translation>Griff verschieben</translation>
    </message>
</context>
<context>
    <name>gouache::InkSwatches</name>
    <message>
        <source>Inks</source>
        <translation>Druckfarben</translation>
    </message>
    <message>
        <source>Take all inks from a palette or a picture</source>
        <translation>Alle Druckfarben aus einer Palette oder einem Bild nehmen</translation>
    </message>
    <message>
        <source>Unlock All</source>
        <translation>Alle entsperren</translation>
    </message>
    <message>
        <source>Choose Inks</source>
        <translation>Druckfarben wählen</translation>
    </message>
    <message>
        <source>Ink %1</source>
        <translation>Druckfarbe %1</translation>
    </message>
    <message>
        <source>#%1. Click to change or lock this ink, or to give it an area.</source>
        <translation>#%1. Klicken, um diese Druckfarbe zu ändern, zu sperren oder ihr einen Bereich zu geben.</translation>
    </message>
    <message>
        <source>Change Colour…</source>
        <translation>Farbe ändern…</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unlock Ink</source>
        <translation>Druckfarbe entsperren</translation>
    </message>
    <message>
        <source>Lock Ink</source>
        <translation>Druckfarbe sperren</translation>
    </message>
    <message>
        <source>Paint Where It Goes</source>
        <translation>Malen, wohin sie kommt</translation>
    </message>
    <message>
        <source>Give It To</source>
        <translation>Zuweisen an</translation>
    </message>
    <message>
        <source>Change Ink</source>
        <translation>Druckfarbe ändern</translation>
    </message>
    <message>
        <source>Give an Ink an Area</source>
        <translation>Druckfarbe einen Bereich geben</translation>
    </message>
    <message>
        <source>Finding areas</source>
        <translation>Bereiche werden gesucht</translation>
    </message>
</context>
<context>
    <name>gouache::LookPanel</name>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Switch Method</source>
        <translation>Methode wechseln</translation>
    </message>
    <message>
        <source>Remove Stage</source>
        <translation>Stufe entfernen</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>Neue Stufe</translation>
    </message>
    <message>
        <source>Move Stage</source>
        <translation>Stufe verschieben</translation>
    </message>
</context>
<context>
    <name>gouache::LookStrip</name>
    <message>
        <source>Looks</source>
        <translation>Looks</translation>
    </message>
    <message>
        <source>Switch Look</source>
        <translation>Look wechseln</translation>
    </message>
    <message>
        <source>Move Look</source>
        <translation>Look verschieben</translation>
    </message>
    <message>
        <source>Your photo as finished paintings, under each method, and under the looks that you have pinned</source>
        <translation>Ihr Foto als fertige Gemälde, unter jeder Methode und unter den Looks, die Sie angeheftet haben</translation>
    </message>
</context>
<context>
    <name>gouache::MainWindow</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
</context>
<context>
    <name>gouache::MaskEditor</name>
    <message>
        <source>The mask was left as it was, since the picture changed meanwhile.</source>
        <translation>Die Maske blieb unverändert, da sich das Bild inzwischen geändert hat.</translation>
    </message>
</context>
<context>
    <name>gouache::MaskPanel</name>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Show Mask</source>
        <translation>Maske einblenden</translation>
    </message>
    <message>
        <source>Hide Mask</source>
        <translation>Maske ausblenden</translation>
    </message>
    <message>
        <source>Mask strength</source>
        <translation>Maskenstärke</translation>
    </message>
    <message>
        <source>Weakens all of the chosen mask</source>
        <translation>Schwächt die ganze gewählte Maske ab</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 zeigen</translation>
    </message>
    <message>
        <source>Switch this mask on or off</source>
        <translation>Diese Maske ein- oder ausschalten</translation>
    </message>
</context>
<context>
    <name>gouache::NumberSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>Zurück auf %1</translation>
    </message>
</context>
<context>
    <name>gouache::PaletteMenu</name>
    <message>
        <source>From This Photo</source>
        <translation>Aus diesem Foto</translation>
    </message>
    <message>
        <source>From a Picture or Palette File…</source>
        <translation>Aus einem Bild oder einer Palettendatei…</translation>
    </message>
    <message>
        <source>Take a Palette</source>
        <translation>Palette übernehmen</translation>
    </message>
    <message>
        <source>Pictures and palettes</source>
        <translation>Bilder und Paletten</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>Paletten</translation>
    </message>
</context>
<context>
    <name>gouache::Pane</name>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>Look in this pane</source>
        <translation>Look in diesem Bereich</translation>
    </message>
    <message>
        <source>Choose what this pane shows</source>
        <translation>Wählen, was dieser Bereich zeigt</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>Draft, refining %1%</source>
        <translation>Entwurf, zu %1 % verfeinert</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Draft, changing frame</source>
        <translation>Entwurf, Bild wechselt</translation>
    </message>
    <message>
        <source>Draft, finding areas</source>
        <translation>Entwurf, Bereiche werden gesucht</translation>
    </message>
    <message>
        <source>Exact, at the export&apos;s size</source>
        <translation>Exakt, in der Größe des Exports</translation>
    </message>
    <message>
        <source>Exact, but not at the export&apos;s size</source>
        <translation>Exakt, aber nicht in der Größe des Exports</translation>
    </message>
</context>
<context>
    <name>gouache::PaneArea</name>
    <message>
        <source>Divider</source>
        <translation>Trennlinie</translation>
    </message>
    <message>
        <source>Drag to see more of either side</source>
        <translation>Ziehen, um mehr von einer Seite zu sehen</translation>
    </message>
</context>
<context>
    <name>gouache::ParameterRow</name>
    <message>
        <source>Key: %1</source>
        <translation>Schlüssel: %1</translation>
    </message>
    <message>
        <source>Key: %1. In the paper: %2</source>
        <translation>Schlüssel: %1. In der Veröffentlichung: %2</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source> px²</source>
        <translation> px²</translation>
    </message>
    <message>
        <source>Take the paints from a palette or a picture</source>
        <translation>Die Malfarben aus einer Palette oder einem Bild nehmen</translation>
    </message>
    <message>
        <source>No Limit</source>
        <translation>Keine Begrenzung</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Look-up tables</source>
        <translation>Farbtabellen</translation>
    </message>
</context>
<context>
    <name>gouache::Playback</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
</context>
<context>
    <name>gouache::PreferencesDialog</name>
    <message>
        <source>Same as the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>Screen Profile</source>
        <translation>Bildschirmprofil</translation>
    </message>
    <message>
        <source>ICC profiles</source>
        <translation>ICC-Profile</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Es gibt keine Datei %1.</translation>
    </message>
</context>
<context>
    <name>gouache::PresetMenu</name>
    <message>
        <source>Click a preset to use it</source>
        <translation>Auf eine Vorgabe klicken, um sie zu verwenden</translation>
    </message>
    <message>
        <source>Your presets</source>
        <translation>Ihre Vorgaben</translation>
    </message>
    <message>
        <source>Right-click to delete this preset</source>
        <translation>Rechtsklick löscht diese Vorgabe</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Delete the preset &quot;%1&quot;?</source>
        <translation>Die Vorgabe „%1“ löschen?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Dies kann nicht rückgängig gemacht werden.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Whole looks</source>
        <translation>Ganze Looks</translation>
    </message>
</context>
<context>
    <name>gouache::ProjectFiles</name>
    <message>
        <source>Gouache projects</source>
        <translation>Gouache-Projekte</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>Pictures, clips and projects</source>
        <translation>Bilder, Clips und Projekte</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>In der Zwischenablage ist kein Bild.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Find the Clip</source>
        <translation>Clip suchen</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>Clips</translation>
    </message>
    <message>
        <source>The clip of this project has moved.</source>
        <translation>Der Clip dieses Projekts wurde verschoben.</translation>
    </message>
    <message>
        <source>It was at %1.</source>
        <translation>Er lag unter %1.</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save your work as a project?</source>
        <translation>Ihre Arbeit als Projekt speichern?</translation>
    </message>
    <message>
        <source>Otherwise its masks and looks will be lost.</source>
        <translation>Andernfalls gehen die Masken und Looks verloren.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>A file is still being written.</source>
        <translation>Eine Datei wird noch geschrieben.</translation>
    </message>
    <message>
        <source>If you close now, it will not be made.</source>
        <translation>Wenn Sie jetzt schließen, wird sie nicht erstellt.</translation>
    </message>
    <message>
        <source>Close When Done</source>
        <translation>Danach schließen</translation>
    </message>
    <message>
        <source>Close Now</source>
        <translation>Jetzt schließen</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>Eingefügtes Bild</translation>
    </message>
    <message>
        <source>%1 has no frame number in its name.</source>
        <translation>%1 hat keine Frame-Nummer im Namen.</translation>
    </message>
    <message>
        <source>Choose Any Frame</source>
        <translation>Einen beliebigen Frame wählen</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>%1 has been changed since you opened it.</source>
        <translation>%1 wurde geändert, seit Sie es geöffnet haben.</translation>
    </message>
    <message>
        <source>Another window or program has saved it. Replacing it loses those changes.</source>
        <translation>Ein anderes Fenster oder Programm hat es gespeichert. Beim Ersetzen gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>gouache::Recovery</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Gouache closed with unsaved work. Recover it?</source>
        <translation>Gouache wurde mit ungespeicherter Arbeit beendet. Wiederherstellen?</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, Stand %2</translation>
    </message>
    <message>
        <source>A pasted picture</source>
        <translation>Ein eingefügtes Bild</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
</context>
<context>
    <name>gouache::Reel</name>
    <message>
        <source>Only frames %1 to %2 fit in the cache.</source>
        <translation>Nur die Einzelbilder %1 bis %2 passen in den Zwischenspeicher.</translation>
    </message>
    <message>
        <source>Steadying</source>
        <translation>Beruhigen</translation>
    </message>
</context>
<context>
    <name>gouache::ShapeTool</name>
    <message>
        <source>Gradient</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Select Subject</source>
        <translation>Motiv auswählen</translation>
    </message>
    <message>
        <source>Select Eye</source>
        <translation>Auge auswählen</translation>
    </message>
</context>
<context>
    <name>gouache::ShortcutsDialog</name>
    <message>
        <source>&quot;%1&quot; had these keys, and now has none.</source>
        <translation>„%1“ hatte diese Tasten und hat jetzt keine mehr.</translation>
    </message>
</context>
<context>
    <name>gouache::SimplePanel</name>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
</context>
<context>
    <name>gouache::SizeBox</name>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>The size of the picture. The look is the same at any size.</source>
        <translation>Die Größe des Bildes. Der Look ist in jeder Größe derselbe.</translation>
    </message>
    <message>
        <source>Long edge</source>
        <translation>Lange Kante</translation>
    </message>
    <message>
        <source>The long edge, in pixels</source>
        <translation>Die lange Kante in Pixeln</translation>
    </message>
    <message>
        <source>Long edge on paper</source>
        <translation>Lange Kante auf Papier</translation>
    </message>
    <message>
        <source>The long edge on paper</source>
        <translation>Die lange Kante auf dem Papier</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Pixels to the inch on paper, which is written into the file</source>
        <translation>Pixel pro Zoll auf dem Papier; der Wert wird in die Datei geschrieben</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source> cm</source>
        <translation> cm</translation>
    </message>
    <message>
        <source> dpi</source>
        <translation> dpi</translation>
    </message>
    <message>
        <source>Same as the photo</source>
        <translation>Wie das Foto</translation>
    </message>
    <message>
        <source>In pixels</source>
        <translation>In Pixeln</translation>
    </message>
    <message>
        <source>In centimetres</source>
        <translation>In Zentimetern</translation>
    </message>
    <message>
        <source>Same as the clip</source>
        <translation>Wie der Clip</translation>
    </message>
</context>
<context>
    <name>gouache::StageList</name>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Stages apply from top to bottom. Drag one to move it, untick it to switch it off, or click its area to paint that.</source>
        <translation>Stufen wirken von oben nach unten. Ziehen Sie eine, um sie zu verschieben, entfernen Sie den Haken, um sie auszuschalten, oder klicken Sie auf ihren Bereich, um ihn zu malen.</translation>
    </message>
    <message>
        <source>Bypass Stage</source>
        <translation>Stufe übergehen</translation>
    </message>
    <message>
        <source>Move Stage</source>
        <translation>Stufe verschieben</translation>
    </message>
</context>
<context>
    <name>gouache::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop this task. No partial file is left.</source>
        <translation>Diese Aufgabe abbrechen. Es bleibt keine unvollständige Datei zurück.</translation>
    </message>
    <message>
        <source>%1 (%2 left)</source>
        <translation>%1 (noch %2)</translation>
    </message>
    <message>
        <source>%1 × %2   %3-bit   %4</source>
        <translation>%1 × %2   %3 Bit   %4</translation>
    </message>
</context>
<context>
    <name>gouache::TimelinePanel</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>Abs&amp;pielen</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Keine Schritte</translation>
    </message>
</context>
<context>
    <name>gouache::TonePicker</name>
    <message>
        <source>Pick Tone</source>
        <translation>Tonwert aufnehmen</translation>
    </message>
</context>
<context>
    <name>gouache::ToolBox</name>
    <message>
        <source>Drag from where the mask is full to where it ends.</source>
        <translation>Ziehen Sie von dort, wo die Maske voll deckt, bis dorthin, wo sie endet.</translation>
    </message>
    <message>
        <source>Drag from the centre to where the mask ends.</source>
        <translation>Ziehen Sie von der Mitte bis dorthin, wo die Maske endet.</translation>
    </message>
    <message>
        <source>Draw around an area to add it to the mask.</source>
        <translation>Umranden Sie einen Bereich, um ihn zur Maske hinzuzufügen.</translation>
    </message>
    <message>
        <source>Drag a rough box around the subject to add it to the mask.</source>
        <translation>Ziehen Sie einen groben Rahmen um das Motiv, um es zur Maske hinzuzufügen.</translation>
    </message>
    <message>
        <source>Scribble over the subject to add it to the mask.</source>
        <translation>Kritzeln Sie über das Motiv, um es zur Maske hinzuzufügen.</translation>
    </message>
    <message>
        <source>Point at a pixel to see the outline of the pixels that it averages.</source>
        <translation>Zeigen Sie auf ein Pixel, um den Umriss der Pixel zu sehen, die es mittelt.</translation>
    </message>
    <message>
        <source>Click the tone in the photo that should keep the most detail.</source>
        <translation>Klicken Sie im Foto auf den Tonwert, der die meisten Details behalten soll.</translation>
    </message>
    <message>
        <source>%1 Brush</source>
        <translation>Pinsel: %1</translation>
    </message>
    <message>
        <source>Click an eye that was not found, such as a pet&apos;s.</source>
        <translation>Klicken Sie ein Auge an, das nicht gefunden wurde, etwa das eines Haustiers.</translation>
    </message>
    <message>
        <source>Paint where the stages of this area should show.</source>
        <translation>Malen Sie, wo die Stufen dieses Bereichs zu sehen sein sollen.</translation>
    </message>
    <message>
        <source>This area is still being found; paint it in a moment.</source>
        <translation>Dieser Bereich wird noch gesucht; malen Sie ihn gleich.</translation>
    </message>
    <message>
        <source>Drag to crop. To straighten, hold Ctrl and drag along the horizon.</source>
        <translation>Zum Zuschneiden ziehen. Zum Ausrichten Strg halten und am Horizont entlang ziehen.</translation>
    </message>
    <message>
        <source>Click a colour to paint with.</source>
        <translation>Eine Farbe anklicken, um mit ihr zu malen.</translation>
    </message>
</context>
<context>
    <name>gouache::ToolOptions</name>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Colour of the brush</source>
        <translation>Farbe des Pinsels</translation>
    </message>
</context>
</TS>
