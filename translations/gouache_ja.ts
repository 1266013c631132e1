<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Archive</name>
    <message>
        <source>Cannot pack the file: %1.</source>
        <translation>ファイルを圧縮できません: %1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The file is damaged or cut off.</source>
        <translation>ファイルが破損しているか、途中で切れています。</translation>
    </message>
    <message>
        <source>Its part %1 is damaged.</source>
        <translation>内部の %1 が破損しています。</translation>
    </message>
    <message>
        <source>Its part %1 is missing.</source>
        <translation>内部の %1 がありません。</translation>
    </message>
    <message>
        <source>Its part %1 is too large.</source>
        <translation>内部の %1 が大きすぎます。</translation>
    </message>
</context>
<context>
    <name>Areas</name>
    <message>
        <source>Whole picture</source>
        <translation>画像全体</translation>
    </message>
    <message>
        <source>Not %1</source>
        <translation>%1 以外</translation>
    </message>
    <message>
        <source>The area &quot;%1&quot; has no mask; give one with --mask &quot;%1=FILE&quot;.</source>
        <translation>エリア「%1」にマスクがありません。--mask &quot;%1=FILE&quot; で指定してください。</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>Cannot read the folder %1: permission is denied.</source>
        <translation>フォルダー %1 を読み込めません: アクセス権がありません。</translation>
    </message>
    <message>
        <source>%1 exists already; replace it with --force, or leave it with --skip-existing.</source>
        <translation>%1 は既に存在します。--force で置き換えるか、--skip-existing でスキップしてください。</translation>
    </message>
    <message>
        <source>Cannot make the folder %1: %2.</source>
        <translation>フォルダー %1 を作成できません: %2。</translation>
    </message>
    <message>
        <source>%1 has another shape than the painted masks; use automatic masks or none.</source>
        <translation>%1 は描いたマスクと縦横比が異なります。自動マスクを使うか、マスクなしにしてください。</translation>
    </message>
    <message>
        <source>%1 is a clip or a project of one; export it as a clip.</source>
        <translation>%1 はクリップまたはそのプロジェクトです。クリップとして書き出してください。</translation>
    </message>
    <message>
        <source>%1 is left out, since its suffix is not that of a format that can be read.</source>
        <translation>%1 は、読み込める形式の拡張子ではないため除外しました。</translation>
    </message>
</context>
<context>
    <name>BatchDialog</name>
    <message>
        <source>Apply to Many Files</source>
        <translation>複数のファイルに適用</translation>
    </message>
    <message>
        <source>The current look is applied to each picture in the queue.</source>
        <translation>現在のルックをキュー内の各画像に適用します。</translation>
    </message>
    <message>
        <source>Drop pictures or folders here</source>
        <translation>ここに画像やフォルダーをドロップ</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>キュー</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Add Pictures…</source>
        <translation>画像を追加…</translation>
    </message>
    <message>
        <source>Put pictures in the queue</source>
        <translation>画像をキューに追加します</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Put every picture of a folder in the queue</source>
        <translation>フォルダー内のすべての画像をキューに追加します</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Take the selected pictures out of the queue</source>
        <translation>選択した画像をキューから外します</translation>
    </message>
    <message>
        <source>&amp;Into folder:</source>
        <translation>出力先(&amp;I):</translation>
    </message>
    <message>
        <source>Where the results are written</source>
        <translation>結果を書き出す場所</translation>
    </message>
    <message>
        <source>Output folder</source>
        <translation>出力フォルダー</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>Choose the folder</source>
        <translation>フォルダーを選択します</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>形式(&amp;O):</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>ファイルの種類</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Find the subject of each picture</source>
        <translation>各画像の被写体を検出</translation>
    </message>
    <message>
        <source>Protect the eyes in each picture</source>
        <translation>各画像の目を保護</translation>
    </message>
    <message>
        <source>Find faces and protect their eyes</source>
        <translation>顔を検出して目を保護します</translation>
    </message>
    <message>
        <source>Skip pictures that are already done</source>
        <translation>処理済みの画像をスキップ</translation>
    </message>
    <message>
        <source>Leave results that exist as they are, so that a stopped queue can go on</source>
        <translation>既存の結果はそのまま残し、停止したキューを再開できるようにします</translation>
    </message>
    <message>
        <source>How much of the queue is done</source>
        <translation>キューの進み具合</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Start or stop the queue</source>
        <translation>キューを開始または停止します</translation>
    </message>
    <message>
        <source>Make a detail mask from what is sharp and stands out</source>
        <translation>鮮明で目立つ部分からディテールのマスクを作ります</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>サイズ(&amp;S):</translation>
    </message>
    <message>
        <source>&amp;Quality:</source>
        <translation>画質(&amp;Q):</translation>
    </message>
    <message>
        <source>Higher is truer, and makes a larger file</source>
        <translation>高いほど忠実になり、ファイルは大きくなります</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>画質</translation>
    </message>
</context>
<context>
    <name>Brush</name>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Repaints the picture stroke by stroke, with bristles, dry tails and thick paint.</source>
        <translation>筆跡、かすれ、厚い絵の具で、一筆ずつ描き直します。</translation>
    </message>
    <message>
        <source>Widest brush</source>
        <translation>最も太い筆</translation>
    </message>
    <message>
        <source>The brush that blocks in the picture, and paints all that is flat or out of focus.</source>
        <translation>下塗りと、平坦な部分やぼけた部分を描く筆です。</translation>
    </message>
    <message>
        <source>Finest brush</source>
        <translation>最も細い筆</translation>
    </message>
    <message>
        <source>The smallest brush that is used where no Detail is painted.</source>
        <translation>ディテールを塗っていない所で使う最も細い筆です。</translation>
    </message>
    <message>
        <source>Finest brush under Detail</source>
        <translation>ディテール部の最も細い筆</translation>
    </message>
    <message>
        <source>The smallest brush where Detail is painted, if that is the smaller one.</source>
        <translation>ディテールを塗った所の最も細い筆です（こちらが細い場合）。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>ディテール</translation>
    </message>
    <message>
        <source>How small a difference from the photo is worth another stroke.</source>
        <translation>写真とのどれほど小さな違いに筆を足すかを決めます。</translation>
    </message>
    <message>
        <source>Stroke length</source>
        <translation>ストロークの長さ</translation>
    </message>
    <message>
        <source>About how many times its width a stroke may run.</source>
        <translation>一筆の長さが幅のおよそ何倍まで伸びるかを決めます。</translation>
    </message>
    <message>
        <source>Stroke angle</source>
        <translation>筆の角度</translation>
    </message>
    <message>
        <source>The slant of strokes where the picture has no direction of its own, anticlockwise.</source>
        <translation>画像に向きがない所での筆の傾きです（反時計回り）。</translation>
    </message>
    <message>
        <source>Looseness</source>
        <translation>奔放さ</translation>
    </message>
    <message>
        <source>How far strokes stray from the direction of the forms and run over their edges.</source>
        <translation>筆が形の向きから外れ、輪郭をはみ出す度合いです。</translation>
    </message>
    <message>
        <source>Steady hand</source>
        <translation>安定した筆運び</translation>
    </message>
    <message>
        <source>Long, clean lines and edges get long, clean strokes.</source>
        <translation>長くはっきりした線や輪郭を、長くきれいな筆で描きます。</translation>
    </message>
    <message>
        <source>Likeness under Detail</source>
        <translation>ディテール部の忠実さ</translation>
    </message>
    <message>
        <source>How closely the small strokes keep to the picture where Detail is painted.</source>
        <translation>ディテールを塗った所で、細い筆が画像にどれだけ忠実かを決めます。</translation>
    </message>
    <message>
        <source>Care for small faces</source>
        <translation>小さな顔への配慮</translation>
    </message>
    <message>
        <source>Treats small patches of skin colour as if Detail were painted on them.</source>
        <translation>肌色の小さな部分を、ディテールを塗ったように扱います。</translation>
    </message>
    <message>
        <source>Subtlety</source>
        <translation>繊細さ</translation>
    </message>
    <message>
        <source>Gives pictures of low contrast more strokes, and busy ones fewer.</source>
        <translation>低コントラストの画像では筆を増やし、込み入った画像では減らします。</translation>
    </message>
    <message>
        <source>Variation number</source>
        <translation>バリエーション番号</translation>
    </message>
    <message>
        <source>Each number gives another painting of the same picture.</source>
        <translation>番号ごとに、同じ画像から別の絵ができます。</translation>
    </message>
    <message>
        <source>Broken colour</source>
        <translation>色の揺らぎ</translation>
    </message>
    <message>
        <source>How much the colour differs from one stroke to the next.</source>
        <translation>一筆ごとに色がどれだけ変わるかを決めます。</translation>
    </message>
    <message>
        <source>Bristles</source>
        <translation>筆の毛</translation>
    </message>
    <message>
        <source>How strongly the hairs of the brush streak the colour.</source>
        <translation>筆の毛が色に付ける筋の強さです。</translation>
    </message>
    <message>
        <source>Dryness</source>
        <translation>かすれ</translation>
    </message>
    <message>
        <source>How soon a stroke runs out of paint and breaks up.</source>
        <translation>絵の具が尽きて筆がかすれる早さです。</translation>
    </message>
    <message>
        <source>Tidiness</source>
        <translation>丁寧さ</translation>
    </message>
    <message>
        <source>Keeps strokes from breaking up over paint of a very different colour.</source>
        <translation>大きく違う色の上で筆がかすれないようにします。</translation>
    </message>
    <message>
        <source>Wet into wet</source>
        <translation>下の色との混ざり</translation>
    </message>
    <message>
        <source>How much strokes pick up the paint below and melt into it.</source>
        <translation>筆が下の絵の具を拾って溶け合う度合いです。</translation>
    </message>
    <message>
        <source>Thick paint</source>
        <translation>絵の具の厚み</translation>
    </message>
    <message>
        <source>How far the paint stands out and catches the light.</source>
        <translation>絵の具が盛り上がり、光を受ける度合いです。</translation>
    </message>
    <message>
        <source>Canvas weave</source>
        <translation>キャンバスの織り目</translation>
    </message>
    <message>
        <source>How much the canvas shows through thin paint.</source>
        <translation>薄い絵の具からキャンバスが透ける度合いです。</translation>
    </message>
    <message>
        <source>Open shadows</source>
        <translation>影を明るく</translation>
    </message>
    <message>
        <source>Lightens and colours the darkest paint, so that its brushwork shows.</source>
        <translation>最も暗い絵の具を明るくして色を加え、筆跡が見えるようにします。</translation>
    </message>
    <message>
        <source>Warm ground</source>
        <translation>暖色の下地</translation>
    </message>
    <message>
        <source>How much burnt sienna shows in the gaps between strokes.</source>
        <translation>筆の隙間に見えるバーントシェンナの量です。</translation>
    </message>
    <message>
        <source>Unfinished edge</source>
        <translation>描き残しの縁</translation>
    </message>
    <message>
        <source>About how far short of the picture&apos;s edge the strokes stop.</source>
        <translation>筆が画像の端のどれほど手前で止まるかを決めます。</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>How much of the painting is done, from the bare canvas to the last touch.</source>
        <translation>白いキャンバスから最後の一筆までの、絵の進み具合です。</translation>
    </message>
</context>
<context>
    <name>Cartoon</name>
    <message>
        <source>Cartoon</source>
        <translation>カートゥーン</translation>
    </message>
    <message>
        <source>Smoothed colour in soft bands, under ink lines.</source>
        <translation>なめらかな色をやわらかな階調に分け、インクの線を重ねます。</translation>
    </message>
    <message>
        <source>Colour and lines</source>
        <translation>色と線</translation>
    </message>
    <message>
        <source>Lines only</source>
        <translation>線のみ</translation>
    </message>
    <message>
        <source>Colour only</source>
        <translation>色のみ</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>描画内容</translation>
    </message>
    <message>
        <source>Whether to draw the colour, the ink lines on white, or both.</source>
        <translation>色、白地のインク線、またはその両方のどれを描くかを選びます。</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>平滑化</translation>
    </message>
    <message>
        <source>How far similar colours run together in each pass.</source>
        <translation>1 回の処理で似た色が混ざり合う範囲です。</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>平坦化</translation>
    </message>
    <message>
        <source>Differences of colour below this melt away; stronger ones stay.</source>
        <translation>これより小さい色の差は溶け合い、大きい差は残ります。</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>回数</translation>
    </message>
    <message>
        <source>How many times the colour is smoothed.</source>
        <translation>色を平滑化する回数です。</translation>
    </message>
    <message>
        <source>Background blur</source>
        <translation>背景のぼかし</translation>
    </message>
    <message>
        <source>Line cleanness</source>
        <translation>線のきれいさ</translation>
    </message>
    <message>
        <source>How many passes come before the lines are traced; more leave fewer specks.</source>
        <translation>線を抽出する前の処理回数です。多いほど細かな点が減ります。</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>線の太さ</translation>
    </message>
    <message>
        <source>Wider lines also pass over smaller details.</source>
        <translation>線を太くすると、細かなディテールも省かれます。</translation>
    </message>
    <message>
        <source>Line amount</source>
        <translation>線の量</translation>
    </message>
    <message>
        <source>Higher values give lines to fainter edges.</source>
        <translation>値が大きいほど、弱いエッジにも線が付きます。</translation>
    </message>
    <message>
        <source>Line hardness</source>
        <translation>線の硬さ</translation>
    </message>
    <message>
        <source>From soft pencil to hard ink.</source>
        <translation>やわらかな鉛筆から硬いインクまで。</translation>
    </message>
    <message>
        <source>Shades</source>
        <translation>階調数</translation>
    </message>
    <message>
        <source>The number of bands from black to white; 0 keeps the shading smooth.</source>
        <translation>黒から白までの階調の数です。0 では陰影がなめらかなままです。</translation>
    </message>
    <message>
        <source>Band hardness, gentle shading</source>
        <translation>階調の硬さ (緩い陰影)</translation>
    </message>
    <message>
        <source>How abruptly one band meets the next where the light changes slowly.</source>
        <translation>明るさがゆるやかに変わる場所での、階調の境目の鋭さです。</translation>
    </message>
    <message>
        <source>Band hardness, steep shading</source>
        <translation>階調の硬さ (急な陰影)</translation>
    </message>
    <message>
        <source>How abruptly one band meets the next where the light changes quickly.</source>
        <translation>明るさが急に変わる場所での、階調の境目の鋭さです。</translation>
    </message>
    <message>
        <source>Gentle shading up to</source>
        <translation>緩い陰影の上限</translation>
    </message>
    <message>
        <source>Shading is gentle where the light changes more slowly than this.</source>
        <translation>明るさの変化がこれより緩やかな所を、緩い陰影とみなします。</translation>
    </message>
    <message>
        <source>Steep shading from</source>
        <translation>急な陰影の下限</translation>
    </message>
    <message>
        <source>Shading is steep where the light changes more quickly than this.</source>
        <translation>明るさの変化がこれより急な所を、急な陰影とみなします。</translation>
    </message>
    <message>
        <source>Tighten edges</source>
        <translation>エッジの引き締め</translation>
    </message>
    <message>
        <source>Draws colour in towards edges, which sharpens them.</source>
        <translation>色をエッジに引き寄せて、シャープにします。</translation>
    </message>
    <message>
        <source>Tightening reach</source>
        <translation>引き締めの範囲</translation>
    </message>
    <message>
        <source>From how far colour is drawn in towards an edge.</source>
        <translation>色をエッジに引き寄せる距離です。</translation>
    </message>
    <message>
        <source>Blurs even strong edges wherever no Detail is painted.</source>
        <translation>ディテールを塗っていない所では、強い輪郭もぼかします。</translation>
    </message>
    <message>
        <source>Pure black and white</source>
        <translation>純粋な黒と白</translation>
    </message>
    <message>
        <source>Spreads the bands so that white paper stays white, and black ink black.</source>
        <translation>白い紙は白く、黒いインクは黒いままになるよう階調を広げます。</translation>
    </message>
    <message>
        <source>Mark size under Detail</source>
        <translation>ディテール部のタッチの大きさ</translation>
    </message>
    <message>
        <source>The size of smoothing, lines and bands where Detail is painted.</source>
        <translation>ディテールを塗った所の平滑化、線、階調の大きさです。</translation>
    </message>
</context>
<context>
    <name>Channels</name>
    <message>
        <source>Detail</source>
        <translation>ディテール</translation>
    </message>
    <message>
        <source>Find Subject</source>
        <translation>被写体を検出</translation>
    </message>
    <message>
        <source>Salience mask</source>
        <translation>注目マスク</translation>
    </message>
    <message>
        <source>Protect</source>
        <translation>保護</translation>
    </message>
    <message>
        <source>Paint over what must stay true to the photo, such as the eyes.</source>
        <translation>目など、写真に忠実に残したい部分を塗ります。</translation>
    </message>
    <message>
        <source>No face was found in %1, so nothing is protected.</source>
        <translation>%1 に顔が見つからないため、何も保護されません。</translation>
    </message>
    <message>
        <source>Find Eyes</source>
        <translation>目を検出</translation>
    </message>
    <message>
        <source>Protection mask</source>
        <translation>保護マスク</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Draw the way that the marks should run. The circle shows how far a line steers them.</source>
        <translation>筆を走らせたい向きを描きます。円は線が影響する範囲を示します。</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Paint an area to keep it as it is at this step, then play on.</source>
        <translation>このステップのまま残したい部分を塗ってから、再生を続けてください。</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>被写体</translation>
    </message>
    <message>
        <source>Paint to correct the subject, or drag a box around it with the Subject tool.</source>
        <translation>塗って被写体を修正するか、被写体ツールで枠を描きます。</translation>
    </message>
    <message>
        <source>Not the subject</source>
        <translation>被写体以外</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>顔</translation>
    </message>
    <message>
        <source>Paint over a face that was missed, such as a pet&apos;s.</source>
        <translation>ペットの顔など、見つからなかった顔を塗ります。</translation>
    </message>
    <message>
        <source>Not the faces</source>
        <translation>顔以外</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>目</translation>
    </message>
    <message>
        <source>Paint over an eye that was missed, or click it with the Eye tool.</source>
        <translation>見つからなかった目を塗るか、目ツールでクリックします。</translation>
    </message>
    <message>
        <source>Not the eyes</source>
        <translation>目以外</translation>
    </message>
    <message>
        <source>No ink</source>
        <translation>インクなし</translation>
    </message>
    <message>
        <source>Paint over a line that ink should not draw.</source>
        <translation>インクで描かせたくない線の上を塗ります。</translation>
    </message>
    <message>
        <source>Paint out</source>
        <translation>塗り消し</translation>
    </message>
    <message>
        <source>Cover clutter, such as a lamp post, and it is filled from its surroundings.</source>
        <translation>街灯などの不要なものを覆うと、周囲から埋められます。</translation>
    </message>
    <message>
        <source>Colour under</source>
        <translation>下の色</translation>
    </message>
    <message>
        <source>Lay in colour that the look treats as the photo. Ctrl+click picks a colour.</source>
        <translation>ルックが写真として扱う色を置きます。Ctrl+クリックで色を取得します。</translation>
    </message>
    <message>
        <source>Colour on top</source>
        <translation>上の色</translation>
    </message>
    <message>
        <source>Paint on the finished picture, as for a catchlight. Ctrl+click picks a colour.</source>
        <translation>キャッチライトなどを仕上がった絵の上に描きます。Ctrl+クリックで色を取得します。</translation>
    </message>
    <message>
        <source>Paint over what matters, such as a face, to give it finer marks.</source>
        <translation>顔など大切な部分を塗ると、筆が細かくなります。</translation>
    </message>
</context>
<context>
    <name>ClipPanel</name>
    <message>
        <source>Go to the key frame before this one</source>
        <translation>前のキーフレームへ移動します</translation>
    </message>
    <message>
        <source>Previous key frame</source>
        <translation>前のキーフレーム</translation>
    </message>
    <message>
        <source>Go back one frame</source>
        <translation>1 フレーム戻ります</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>前のフレーム</translation>
    </message>
    <message>
        <source>Play or pause the stylized clip</source>
        <translation>加工したクリップを再生または一時停止します</translation>
    </message>
    <message>
        <source>Play clip</source>
        <translation>クリップを再生</translation>
    </message>
    <message>
        <source>Go on one frame</source>
        <translation>1 フレーム進みます</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>次のフレーム</translation>
    </message>
    <message>
        <source>Go to the key frame after this one</source>
        <translation>次のキーフレームへ移動します</translation>
    </message>
    <message>
        <source>Next key frame</source>
        <translation>次のキーフレーム</translation>
    </message>
    <message>
        <source>Move through the clip. Painting makes a key frame.</source>
        <translation>クリップ内を移動します。塗るとキーフレームになります。</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Forget the masks painted on this frame</source>
        <translation>このフレームに描いたマスクを破棄します</translation>
    </message>
    <message>
        <source>Remove key frame</source>
        <translation>キーフレームを削除</translation>
    </message>
    <message>
        <source>Track masks</source>
        <translation>マスクを追跡</translation>
    </message>
    <message>
        <source>Masks follow the motion from each key frame</source>
        <translation>マスクが各キーフレームから動きに追従します</translation>
    </message>
    <message>
        <source>Steady</source>
        <translation>安定化</translation>
    </message>
    <message>
        <source>In</source>
        <translation>イン</translation>
    </message>
    <message>
        <source>Play and export from this frame. Click again here to clear.</source>
        <translation>このフレームから再生と書き出しをします。ここでもう一度クリックすると解除します。</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>イン点</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>アウト</translation>
    </message>
    <message>
        <source>Play and export up to this frame. Click again here to clear.</source>
        <translation>このフレームまで再生と書き出しをします。ここでもう一度クリックすると解除します。</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>アウト点</translation>
    </message>
    <message>
        <source>Keep marks on what they paint, in playback and in the exported clip</source>
        <translation>再生時と書き出したクリップで、筆跡を描く対象の上にとどめます</translation>
    </message>
</context>
<context>
    <name>Comb</name>
    <message>
        <source>Direction streaks</source>
        <translation>方向の筋</translation>
    </message>
    <message>
        <source>How strongly the direction brush streaks flat colour.</source>
        <translation>方向ブラシが平坦な色に付ける筋の強さです。</translation>
    </message>
    <message>
        <source>Streak width</source>
        <translation>筋の幅</translation>
    </message>
    <message>
        <source>How wide the streaks of the direction brush are.</source>
        <translation>方向ブラシの筋の幅です。</translation>
    </message>
    <message>
        <source>Streak length</source>
        <translation>筋の長さ</translation>
    </message>
    <message>
        <source>How far the direction brush draws colour along.</source>
        <translation>方向ブラシが色を引きずる距離です。</translation>
    </message>
</context>
<context>
    <name>Cube</name>
    <message>
        <source>Line %1, &quot;%2&quot;, has a keyword that is not known.</source>
        <translation>%1 行目「%2」に不明なキーワードがあります。</translation>
    </message>
    <message>
        <source>It has neither LUT_3D_SIZE nor LUT_1D_SIZE.</source>
        <translation>LUT_3D_SIZE も LUT_1D_SIZE もありません。</translation>
    </message>
    <message>
        <source>It ends after line %1 with %2 of its %3 colours.</source>
        <translation>%3 色のうち %2 色だけで、%1 行目で終わっています。</translation>
    </message>
    <message>
        <source>The end of its input range does not lie above the start.</source>
        <translation>入力範囲の終わりが始まりより大きくありません。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should have one number.</source>
        <translation>%1 行目「%2」には数値が 1 つ必要です。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should have %3 numbers with spaces between them.</source>
        <translation>%1 行目「%2」には空白で区切った数値が %3 個必要です。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should be the only one to give a size, from 2 to %3.</source>
        <translation>%1 行目「%2」: サイズは 2 から %3 の範囲で一度だけ指定してください。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, comes before LUT_3D_SIZE or LUT_1D_SIZE.</source>
        <translation>%1 行目「%2」が LUT_3D_SIZE または LUT_1D_SIZE より前にあります。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, is one more than the %3 colours of its size.</source>
        <translation>%1 行目「%2」は、サイズで決まる %3 色を超えています。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, is far out of range: white is 1.</source>
        <translation>%1 行目「%2」は範囲を大きく外れています。白は 1 です。</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>%1 MB を超えています。</translation>
    </message>
    <message>
        <source>Cannot read the look-up table %1: %2</source>
        <translation>ルックアップテーブル %1 を読み込めません: %2</translation>
    </message>
</context>
<context>
    <name>EditCommands</name>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
</context>
<context>
    <name>Errand</name>
    <message>
        <source>%1 is a clip, and only a picture can be returned.</source>
        <translation>%1 はクリップです。返せるのは画像だけです。</translation>
    </message>
    <message>
        <source>There is no look to repeat yet. Use Paint with Gouache first.</source>
        <translation>繰り返すルックがまだありません。先に「Paint with Gouache」を使ってください。</translation>
    </message>
</context>
<context>
    <name>Error</name>
    <message>
        <source>There is not enough memory; try a smaller size.</source>
        <translation>メモリが足りません。サイズを小さくしてください。</translation>
    </message>
    <message>
        <source>The system cannot start another thread; try fewer threads.</source>
        <translation>これ以上スレッドを開始できません。スレッド数を減らしてください。</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>予期しない問題が起きました: %1</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>Cannot write %1: the project&apos;s clip is not open.</source>
        <translation>%1 に書き込めません: プロジェクトのクリップが開かれていません。</translation>
    </message>
    <message>
        <source>Cannot write %1: its name must end with one of .%2.</source>
        <translation>%1 に書き込めません: 拡張子は .%2 のいずれかにしてください。</translation>
    </message>
    <message>
        <source>%1 x %2 pixels is more than %3 megapixels; choose a smaller size.</source>
        <translation>%1 x %2 ピクセルは %3 メガピクセルを超えています。サイズを小さくしてください。</translation>
    </message>
    <message>
        <source>Writing %1 would replace the input %2; choose another name.</source>
        <translation>%1 に書き込むと入力 %2 が置き換えられます。別の名前にしてください。</translation>
    </message>
    <message>
        <source>Cannot write %1: a plot is one .svg file; choose one frame.</source>
        <translation>%1 を書き込めません。プロットは 1 つの .svg ファイルです。フレームを 1 つ選んでください。</translation>
    </message>
    <message>
        <source>Cannot write %1: only a look with an ink stage has lines to plot.</source>
        <translation>%1 を書き込めません。プロットできる線があるのは、インクのステージを含むルックだけです。</translation>
    </message>
    <message>
        <source>Cannot write %1: only a look whose last stage is regions or ink, blended normally, has shapes.</source>
        <translation>%1 を書き込めません。図形があるのは、最後のステージが領域またはインクで、通常の合成を使うルックだけです。</translation>
    </message>
    <message>
        <source>Cannot write %1: separations are of one picture; choose one frame.</source>
        <translation>%1 を書き込めません: 色分解は 1 枚の画像用です。フレームを 1 つ選んでください。</translation>
    </message>
    <message>
        <source>Cannot write %1: separations need regions with color=palette, or the color stage with paints and mixing=0.</source>
        <translation>%1 を書き込めません: 色分解には color=palette の regions か、paints と mixing=0 の color ステージが必要です。</translation>
    </message>
    <message>
        <source>At this size, the picture around the crop would have more than %1 megapixels; choose a smaller size or a larger crop.</source>
        <translation>このサイズでは切り抜き前の画像が %1 メガピクセルを超えます。サイズを小さくするか、切り抜きを大きくしてください。</translation>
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
        <translation>レター</translation>
    </message>
    <message>
        <source>Tabloid</source>
        <translation>タブロイド</translation>
    </message>
    <message>
        <source>Cannot write %1: this build of Gouache reads AVIF but cannot write it; choose WebP or JPEG XL.</source>
        <translation>%1 に書き込めません: この Gouache は AVIF を読み込めますが、書き出せません。WebP か JPEG XL を選んでください。</translation>
    </message>
</context>
<context>
    <name>ExportCommands</name>
    <message>
        <source>Export Contact Sheet</source>
        <translation>コンタクトシートを書き出し</translation>
    </message>
    <message>
        <source>Export Filmstrip</source>
        <translation>フィルムストリップを書き出し</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>元画像</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Export Numbered Steps</source>
        <translation>ステップを連番で書き出し</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>コピー中</translation>
    </message>
    <message>
        <source>The result is on the clipboard.</source>
        <translation>結果をクリップボードにコピーしました。</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>&amp;File:</source>
        <translation>ファイル(&amp;F):</translation>
    </message>
    <message>
        <source>Where the picture is written</source>
        <translation>画像を書き出す場所</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>Choose the folder and the name</source>
        <translation>フォルダーと名前を選択します</translation>
    </message>
    <message>
        <source>F&amp;ormat:</source>
        <translation>形式(&amp;O):</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>ファイルの種類</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>&amp;Depth:</source>
        <translation>ビット深度(&amp;D):</translation>
    </message>
    <message>
        <source>Sixteen bits keep smooth tones through further editing</source>
        <translation>16 ビットなら、後で編集しても階調がなめらかに保たれます</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>ビット深度</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 ビット</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 ビット</translation>
    </message>
    <message>
        <source>&amp;Quality:</source>
        <translation>画質(&amp;Q):</translation>
    </message>
    <message>
        <source>Higher is truer, and makes a larger file</source>
        <translation>高いほど忠実になり、ファイルは大きくなります</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>画質</translation>
    </message>
    <message>
        <source>Keep &amp;transparency</source>
        <translation>透明部分を保持(&amp;T)</translation>
    </message>
    <message>
        <source>Otherwise the clip is laid over white</source>
        <translation>オフにすると、クリップは白の上に重ねられます</translation>
    </message>
    <message>
        <source>Keep the sequence&apos;s &amp;numbers</source>
        <translation>連番の番号を保持(&amp;N)</translation>
    </message>
    <message>
        <source>Otherwise the pictures are numbered from 0</source>
        <translation>オフにすると、画像には 0 から番号が付きます</translation>
    </message>
    <message>
        <source>For a pen &amp;plotter</source>
        <translation>ペンプロッター用(&amp;P)</translation>
    </message>
    <message>
        <source>Only the middle of each line, with one layer for each pen, and blacks as close hatching</source>
        <translation>各線の中心線だけを、ペンごとのレイヤーに分け、ベタは密なハッチングにします</translation>
    </message>
    <message>
        <source>&amp;Size:</source>
        <translation>サイズ(&amp;S):</translation>
    </message>
    <message>
        <source>Separa&amp;tions</source>
        <translation>色分解(&amp;T)</translation>
    </message>
    <message>
        <source>One black and white picture for each ink, for screen printing and risograph</source>
        <translation>シルクスクリーンやリソグラフ用に、インクごとの白黒画像を書き出します</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>高速(&amp;A)</translation>
    </message>
    <message>
        <source>Same as the photo</source>
        <translation>写真と同じ</translation>
    </message>
    <message>
        <source>Sooner, with differences that are hard to see. A clip also grows larger.</source>
        <translation>見分けにくい程度の違いで速く仕上がります。クリップはファイルが大きくなります。</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Cannot read %1: it is a folder.</source>
        <translation>%1 を読み込めません: フォルダーです。</translation>
    </message>
    <message>
        <source>Cannot read %1: there is no such file.</source>
        <translation>%1 を読み込めません: ファイルが存在しません。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 を読み込めません: %2。</translation>
    </message>
    <message>
        <source>Cannot write %1: it is a folder.</source>
        <translation>%1 に書き込めません: フォルダーです。</translation>
    </message>
    <message>
        <source>Cannot write %1: it is not an ordinary file.</source>
        <translation>%1 に書き込めません: 通常のファイルではありません。</translation>
    </message>
    <message>
        <source>Cannot write %1: the file is read-only.</source>
        <translation>%1 に書き込めません: ファイルが読み取り専用です。</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder does not exist.</source>
        <translation>%1 に書き込めません: フォルダーが存在しません。</translation>
    </message>
    <message>
        <source>Cannot write %1: its folder is read-only.</source>
        <translation>%1 に書き込めません: フォルダーが読み取り専用です。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 に書き込めません: %2。</translation>
    </message>
    <message>
        <source>Cannot read %1: its name is not UTF-8; rename it.</source>
        <translation>%1 を読み込めません: 名前が UTF-8 ではありません。名前を変更してください。</translation>
    </message>
    <message>
        <source>Cannot write %1: another program has it open; close it there.</source>
        <translation>%1 に書き込めません: ほかのプログラムが開いています。そちらで閉じてください。</translation>
    </message>
    <message>
        <source>Cannot write %1: Windows does not allow that name.</source>
        <translation>%1 に書き込めません: Windows ではこの名前は使えません。</translation>
    </message>
</context>
<context>
    <name>Fill</name>
    <message>
        <source>Transparent</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Cuts the area out of the picture, for formats that keep transparency.</source>
        <translation>透明度を保持できる形式で、エリアを画像から切り抜きます。</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>The colour that covers the area.</source>
        <translation>エリアを覆う色です。</translation>
    </message>
    <message>
        <source>Plain colour</source>
        <translation>単色</translation>
    </message>
    <message>
        <source>Leaves an area as one plain colour, or transparent.</source>
        <translation>エリアを単色または透明にします。</translation>
    </message>
</context>
<context>
    <name>Flow</name>
    <message>
        <source>Flow</source>
        <translation>フロー</translation>
    </message>
    <message>
        <source>Melts detail into smooth, crisp shapes that follow fur, hair and folds.</source>
        <translation>ディテールを溶かし、毛並みや髪、しわに沿ったなめらかでくっきりした形にします。</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>How long the outlines flow: more steps round off larger shapes.</source>
        <translation>輪郭を流す長さです。ステップが多いほど、大きな形まで丸くなります。</translation>
    </message>
    <message>
        <source>Follow the grain</source>
        <translation>流れに沿う</translation>
    </message>
    <message>
        <source>Keeps the direction of fur, hair and folds; at 0 every shape turns round.</source>
        <translation>毛並みや髪、しわの向きを保ちます。0 ではすべての形が丸くなります。</translation>
    </message>
    <message>
        <source>Drying time</source>
        <translation>乾燥時間</translation>
    </message>
    <message>
        <source>The steps until edges dry sharp: fewer give more contrast; at 0 they never do.</source>
        <translation>エッジが乾いてシャープになるまでのステップ数です。少ないほどコントラストが強くなり、0 では乾きません。</translation>
    </message>
    <message>
        <source>Edge spacing</source>
        <translation>エッジの間隔</translation>
    </message>
    <message>
        <source>How far apart the sharpened edges lie: higher gives broader patches.</source>
        <translation>シャープにするエッジどうしの間隔です。大きいほど色面が広くなります。</translation>
    </message>
    <message>
        <source>Edge softness</source>
        <translation>エッジの柔らかさ</translation>
    </message>
    <message>
        <source>The width over which a sharpened edge fades; at 0 it is jagged.</source>
        <translation>シャープにしたエッジがぼける幅です。0 ではギザギザになります。</translation>
    </message>
    <message>
        <source>Grain length</source>
        <translation>流れの長さ</translation>
    </message>
    <message>
        <source>How far the direction of the grain is smoothed: higher gives longer strokes.</source>
        <translation>流れの向きを平滑化する範囲です。大きいほどストロークが長くなります。</translation>
    </message>
    <message>
        <source>Keep texture</source>
        <translation>質感を残す</translation>
    </message>
    <message>
        <source>For how many steps strokes hold their direction: more keep more texture, and are quicker.</source>
        <translation>ストロークが向きを保つステップ数です。多いほど質感が残り、処理も速くなります。</translation>
    </message>
    <message>
        <source>No colour fringes</source>
        <translation>色ずれを防ぐ</translation>
    </message>
    <message>
        <source>Moves red, green and blue together, so that thin lines take no tint.</source>
        <translation>赤・緑・青をまとめて動かし、細い線の色づきを防ぎます。</translation>
    </message>
    <message>
        <source>Flow where protected</source>
        <translation>保護部の流れ</translation>
    </message>
    <message>
        <source>How fast protected areas still flow; at 0 they stay the photo.</source>
        <translation>保護した部分が流れる速さです。0 では写真のままです。</translation>
    </message>
    <message>
        <source>Flow under Detail</source>
        <translation>ディテール部の流れ</translation>
    </message>
    <message>
        <source>How fast the picture flows where Detail is painted; a quarter keeps shapes of half the size.</source>
        <translation>ディテールを塗った所の流れる速さです。4 分の 1 で半分の大きさの形が残ります。</translation>
    </message>
</context>
<context>
    <name>Frame</name>
    <message>
        <source>The crop %1 reaches outside the photo, which is %2 x %3 pixels.</source>
        <translation>切り抜き %1 が写真 (%2 x %3 ピクセル) の外にはみ出しています。</translation>
    </message>
    <message>
        <source>The crop %1 reaches outside the photo of %2 x %3 pixels, once that is turned.</source>
        <translation>切り抜き %1 が、回転後の写真 (%2 x %3 ピクセル) の外にはみ出しています。</translation>
    </message>
    <message>
        <source>A crop is a size and a corner, such as 1200x800+40+0, not &quot;%1&quot;.</source>
        <translation>切り抜きは 1200x800+40+0 のようにサイズと角で指定します。「%1」は使えません。</translation>
    </message>
</context>
<context>
    <name>Geodesic</name>
    <message>
        <source>Geodesic</source>
        <translation>測地線</translation>
    </message>
    <message>
        <source>Fades small features like a glaze, and keeps every ragged outline.</source>
        <translation>グレーズのように小さな要素を薄め、複雑な輪郭はすべて残します。</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>均一</translation>
    </message>
    <message>
        <source>Along a direction</source>
        <translation>一方向に沿って</translation>
    </message>
    <message>
        <source>Away from a point</source>
        <translation>一点から外側へ</translation>
    </message>
    <message>
        <source>Keep one tone</source>
        <translation>特定の明るさを残す</translation>
    </message>
    <message>
        <source>Keep fine detail</source>
        <translation>細部を残す</translation>
    </message>
    <message>
        <source>Keep specks</source>
        <translation>斑点を残す</translation>
    </message>
    <message>
        <source>More in busy areas</source>
        <translation>複雑な部分ほど強く</translation>
    </message>
    <message>
        <source>Straight only</source>
        <translation>縦横のみ</translation>
    </message>
    <message>
        <source>Straight and diagonal</source>
        <translation>縦横と斜め</translation>
    </message>
    <message>
        <source>Abstraction</source>
        <translation>抽象度</translation>
    </message>
    <message>
        <source>Features of fewer pixels than this fade, but keep their outline.</source>
        <translation>これよりピクセル数の少ない要素は、輪郭を残して薄れます。</translation>
    </message>
    <message>
        <source>Abstraction under Detail</source>
        <translation>ディテール部の抽象度</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>なじませ</translation>
    </message>
    <message>
        <source>Higher values blend more texture into its surroundings.</source>
        <translation>値が大きいほど、質感が周囲になじみます。</translation>
    </message>
    <message>
        <source>Variation</source>
        <translation>変化</translation>
    </message>
    <message>
        <source>How the abstraction varies over the picture.</source>
        <translation>画像内での抽象度の変化のしかたです。</translation>
    </message>
    <message>
        <source>Least abstraction</source>
        <translation>最小の抽象度</translation>
    </message>
    <message>
        <source>The size of the features that fade where the variation keeps the most.</source>
        <translation>最も細部が残る場所で薄れる要素の大きさです。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>The abstraction grows to the right at 0 degrees, and upwards at 90.</source>
        <translation>0 度では右へ、90 度では上へ向かって抽象度が増します。</translation>
    </message>
    <message>
        <source>Centre from the left</source>
        <translation>中心 (左から)</translation>
    </message>
    <message>
        <source>Where the picture stays most detailed, as a share of its width.</source>
        <translation>最も細部が残る位置を、幅に対する割合で指定します。</translation>
    </message>
    <message>
        <source>Centre from the top</source>
        <translation>中心 (上から)</translation>
    </message>
    <message>
        <source>Where the picture stays most detailed, as a share of its height.</source>
        <translation>最も細部が残る位置を、高さに対する割合で指定します。</translation>
    </message>
    <message>
        <source>Kept tone</source>
        <translation>残す明るさ</translation>
    </message>
    <message>
        <source>The brightness that stays most detailed, from black at 0 to white at 255.</source>
        <translation>最も細部が残る明るさです。0 が黒、255 が白です。</translation>
    </message>
    <message>
        <source>Fine detail</source>
        <translation>細部</translation>
    </message>
    <message>
        <source>Higher values keep fainter marks that stand out from their surroundings.</source>
        <translation>値が大きいほど、周囲から浮き出たかすかな模様も残ります。</translation>
    </message>
    <message>
        <source>Fade specks</source>
        <translation>斑点を薄める</translation>
    </message>
    <message>
        <source>Higher values smooth stronger specks and textures too.</source>
        <translation>値が大きいほど、強い斑点や質感も平滑化します。</translation>
    </message>
    <message>
        <source>Calm areas</source>
        <translation>穏やかな部分の広さ</translation>
    </message>
    <message>
        <source>Lower values count more of the picture as busy, and abstract it more.</source>
        <translation>値が小さいほど、より多くの部分を複雑とみなして強く抽象化します。</translation>
    </message>
    <message>
        <source>Colour runs</source>
        <translation>色の広がる向き</translation>
    </message>
    <message>
        <source>Colour that only runs straight is softer and quicker, but loses slanted hairs.</source>
        <translation>縦横のみではやわらかく高速になりますが、斜めの毛は失われます。</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>柔らかさ</translation>
    </message>
    <message>
        <source>Overlooks grain when following shapes, and softens their edges.</source>
        <translation>形をたどるときに粒子を無視し、エッジをやわらげます。</translation>
    </message>
    <message>
        <source>Coarseness</source>
        <translation>粗さ</translation>
    </message>
    <message>
        <source>Picks up colour in dabs this wide, which is quicker; 0 chooses for you.</source>
        <translation>この幅のタッチで色を拾い、高速化します。0 では自動で選びます。</translation>
    </message>
    <message>
        <source>The size of the features that fade where Detail is painted.</source>
        <translation>ディテールを塗った所で薄れる特徴の大きさです。</translation>
    </message>
</context>
<context>
    <name>Grade</name>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>Changes light and colour, or mixes the picture from a few paints.</source>
        <translation>光と色を変えたり、少ない絵の具で絵を混色したりします。</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>露出</translation>
    </message>
    <message>
        <source>Lightens or darkens the picture, in stops.</source>
        <translation>絵を段単位で明るく、または暗くします。</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>コントラスト</translation>
    </message>
    <message>
        <source>Spreads the middle tones apart, or draws them together. Black and white stay.</source>
        <translation>中間調を広げたり狭めたりします。黒と白は変わりません。</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>彩度</translation>
    </message>
    <message>
        <source>From grey to twice the colour.</source>
        <translation>グレーから 2 倍の鮮やかさまで。</translation>
    </message>
    <message>
        <source>Warmth</source>
        <translation>暖かさ</translation>
    </message>
    <message>
        <source>From cool, blue light to warm, amber light.</source>
        <translation>冷たい青い光から暖かい琥珀色の光まで。</translation>
    </message>
    <message>
        <source>Tint</source>
        <translation>色かぶり</translation>
    </message>
    <message>
        <source>From green to magenta.</source>
        <translation>緑からマゼンタまで。</translation>
    </message>
    <message>
        <source>Toning</source>
        <translation>調色</translation>
    </message>
    <message>
        <source>How far the shadows and the lights lean to colours of their own.</source>
        <translation>影と光をそれぞれの色にどれだけ寄せるか。</translation>
    </message>
    <message>
        <source>Shadow colour</source>
        <translation>影の色</translation>
    </message>
    <message>
        <source>The hue that toning gives the shadows.</source>
        <translation>調色で影に付ける色相です。</translation>
    </message>
    <message>
        <source>Light colour</source>
        <translation>光の色</translation>
    </message>
    <message>
        <source>The hue that toning gives the lights.</source>
        <translation>調色で明部に付ける色相です。</translation>
    </message>
    <message>
        <source>Paints</source>
        <translation>絵の具</translation>
    </message>
    <message>
        <source>A limited palette. Every colour is mixed from these paints, so give it a white and a dark.</source>
        <translation>限定パレットです。すべての色をこの絵の具から混ぜるので、白と暗い色を入れてください。</translation>
    </message>
    <message>
        <source>Mixing</source>
        <translation>混色</translation>
    </message>
    <message>
        <source>From only the paints themselves to every mixture of them.</source>
        <translation>絵の具そのものだけから、あらゆる混色まで。</translation>
    </message>
    <message>
        <source>Look-up table</source>
        <translation>ルックアップテーブル</translation>
    </message>
    <message>
        <source>A .cube file from a grading program, which is kept with the look.</source>
        <translation>カラーグレーディングソフトの .cube ファイルです。ルックと一緒に保存されます。</translation>
    </message>
</context>
<context>
    <name>Ink</name>
    <message>
        <source>Ink</source>
        <translation>インク</translation>
    </message>
    <message>
        <source>Tapered pen lines, solid blacks and hatching, on white or over paint, which can be exported as vector art.</source>
        <translation>入り抜きのあるペンの線、ベタ、ハッチングを白地や絵の具の上に描きます。ベクターとして書き出せます。</translation>
    </message>
    <message>
        <source>Ink found no lines to draw, so its page is blank.</source>
        <translation>描く線が見つからなかったため、インクのページは白紙です。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>ディテール</translation>
    </message>
    <message>
        <source>From the main contours alone to the full drawing.</source>
        <translation>主な輪郭だけの状態から、描き込んだ状態まで。</translation>
    </message>
    <message>
        <source>Line width</source>
        <translation>線の太さ</translation>
    </message>
    <message>
        <source>How broad a line of middling weight is.</source>
        <translation>中くらいの強さの線の太さです。</translation>
    </message>
    <message>
        <source>Solid blacks</source>
        <translation>ベタ</translation>
    </message>
    <message>
        <source>How far up the tones the shadows are filled with ink.</source>
        <translation>どの明るさまでの影をインクで塗りつぶすかです。</translation>
    </message>
    <message>
        <source>Hatching</source>
        <translation>ハッチング</translation>
    </message>
    <message>
        <source>How far up the tones the shadows are hatched.</source>
        <translation>どの明るさまでの影にハッチングを入れるかです。</translation>
    </message>
    <message>
        <source>Ink colour</source>
        <translation>インクの色</translation>
    </message>
    <message>
        <source>The colour of lines, blacks and hatching.</source>
        <translation>線、ベタ、ハッチングの色です。</translation>
    </message>
    <message>
        <source>White paper</source>
        <translation>白い紙</translation>
    </message>
    <message>
        <source>How much white covers the picture beneath the ink.</source>
        <translation>インクの下の画像をどれだけ白で覆うかです。</translation>
    </message>
    <message>
        <source>Ink strength</source>
        <translation>インクの濃さ</translation>
    </message>
    <message>
        <source>Lower values thin the ink, so that what lies beneath shows through.</source>
        <translation>値を下げるとインクが薄まり、下の絵が透けて見えます。</translation>
    </message>
    <message>
        <source>Added detail</source>
        <translation>追加のディテール</translation>
    </message>
    <message>
        <source>How much detail is added where it is painted.</source>
        <translation>ディテールを塗った場所で、どれだけ描き込みを増やすかです。</translation>
    </message>
    <message>
        <source>Steady hand</source>
        <translation>安定した筆運び</translation>
    </message>
    <message>
        <source>Higher values pass over the small bends of a line.</source>
        <translation>値を上げると、線の小さな曲がりを省きます。</translation>
    </message>
    <message>
        <source>Thick and thin</source>
        <translation>線の強弱</translation>
    </message>
    <message>
        <source>How much a line swells where it matters, as a brush does and a felt tip does not.</source>
        <translation>大事な所で線がどれだけ太くなるかです。筆では太くなり、フェルトペンでは変わりません。</translation>
    </message>
    <message>
        <source>Pointed ends</source>
        <translation>入り抜き</translation>
    </message>
    <message>
        <source>How much a line thins towards its ends.</source>
        <translation>線が端に向かってどれだけ細くなるかです。</translation>
    </message>
    <message>
        <source>Leave out blur</source>
        <translation>ぼけを省く</translation>
    </message>
    <message>
        <source>How much of what is out of focus gets no lines.</source>
        <translation>ピントの外れた部分の線をどれだけ省くかです。</translation>
    </message>
    <message>
        <source>Foliage</source>
        <translation>葉の茂み</translation>
    </message>
    <message>
        <source>How many small marks stand for leaves, twigs and rubble.</source>
        <translation>葉、小枝、がれきを表す小さな筆跡の量です。</translation>
    </message>
    <message>
        <source>Closed fields</source>
        <translation>閉じた面</translation>
    </message>
    <message>
        <source>Closes gaps and adds missing borders, so that each field can be filled with colour.</source>
        <translation>すき間を閉じ、足りない境界を補って、どの面も色で塗りつぶせるようにします。</translation>
    </message>
    <message>
        <source>Hatch spacing</source>
        <translation>ハッチングの間隔</translation>
    </message>
    <message>
        <source>How far apart the lines of hatching lie.</source>
        <translation>ハッチングの線どうしの間隔です。</translation>
    </message>
    <message>
        <source>Hatch angle</source>
        <translation>ハッチングの角度</translation>
    </message>
    <message>
        <source>The slant of hatching, anticlockwise, where the picture has no grain of its own.</source>
        <translation>画像に固有の向きがない場所での、ハッチングの傾き（反時計回り）です。</translation>
    </message>
    <message>
        <source>Spots</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Fills small dark shapes that stand alone, such as buttons and nostrils.</source>
        <translation>ボタンや鼻の穴など、孤立した小さな暗い形を塗りつぶします。</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>顔</translation>
    </message>
    <message>
        <source>Draws eyes and brows with care, and keeps skin clear of stray lines and blacks.</source>
        <translation>目と眉を丁寧に描き、肌に余計な線やベタが入らないようにします。</translation>
    </message>
    <message>
        <source>The photo</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>The picture beneath</source>
        <translation>下の画像</translation>
    </message>
    <message>
        <source>Find lines in</source>
        <translation>線を探す対象</translation>
    </message>
    <message>
        <source>Whether lines follow the photo, or what the earlier stages have made of it.</source>
        <translation>線が写真に従うか、前のステージの結果に従うかです。</translation>
    </message>
</context>
<context>
    <name>Installing</name>
    <message>
        <source>The plug-in is installed. %1</source>
        <translation>プラグインをインストールしました。%1</translation>
    </message>
    <message>
        <source>Restart Krita, and choose Tools &gt; Scripts &gt; Paint with Gouache.</source>
        <translation>Krita を再起動し、ツール &gt; スクリプト &gt; Paint with Gouache を選んでください。</translation>
    </message>
    <message>
        <source>GIMP 3 has no settings in %1 yet. Start it once, and try again.</source>
        <translation>%1 に GIMP 3 の設定がまだありません。一度起動してから、やり直してください。</translation>
    </message>
    <message>
        <source>Restart GIMP, and choose Filters &gt; Artistic &gt; Paint with Gouache.</source>
        <translation>GIMP を再起動し、フィルター &gt; 芸術的効果 &gt; Paint with Gouache を選んでください。</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>%1 must be an object in braces, not %2.</source>
        <translation>%1 は %2 ではなく、波かっこで囲んだオブジェクトにしてください。</translation>
    </message>
    <message>
        <source>The key %1 is unknown; the keys here are %2.</source>
        <translation>キー %1 は不明です。ここで使えるキーは %2 です。</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>キー「%1」がありません。</translation>
    </message>
    <message>
        <source>%1 must be text in quotes, not %2.</source>
        <translation>%1 は %2 ではなく、引用符で囲んだ文字列にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not %4.</source>
        <translation>%1 は %4 ではなく、%2 から %3 までの数値にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 は %4 ではなく、%2 から %3 までの整数にしてください。</translation>
    </message>
    <message>
        <source>%1 must be true or false, not %2.</source>
        <translation>%1 は %2 ではなく、true か false にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a list in brackets, not %2.</source>
        <translation>%1 は %2 ではなく、角かっこで囲んだリストにしてください。</translation>
    </message>
    <message>
        <source>%1 has %2 entries, and the limit is %3.</source>
        <translation>%1 には %2 個の項目がありますが、上限は %3 個です。</translation>
    </message>
    <message>
        <source>It is another kind of file, as it lacks &quot;format&quot;: &quot;%1&quot;.</source>
        <translation>&quot;format&quot;: &quot;%1&quot; がないため、別の種類のファイルです。</translation>
    </message>
    <message>
        <source>It has format version %1, which is newer than this Gouache reads (%2); update Gouache.</source>
        <translation>形式のバージョン %1 は、この Gouache が読めるもの (%2) より新しいものです。Gouache を更新してください。</translation>
    </message>
    <message>
        <source>The key %1 is given twice; remove one.</source>
        <translation>キー %1 が重複しています。一方を削除してください。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>The text ends too early; the file may be cut off.</source>
        <translation>テキストが途中で終わっています。ファイルが切れている可能性があります。</translation>
    </message>
    <message>
        <source>The text is not valid JSON at line %1, column %2.</source>
        <translation>%1 行 %2 列が正しい JSON ではありません。</translation>
    </message>
    <message>
        <source>The text is nested too deeply or has too many parts.</source>
        <translation>テキストの入れ子が深すぎるか、要素が多すぎます。</translation>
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
        <translation>髪や毛並み、エッジに沿った、絵の具の平らな色面にします。</translation>
    </message>
    <message>
        <source>Flowing strokes</source>
        <translation>流れるストローク</translation>
    </message>
    <message>
        <source>Round dabs</source>
        <translation>丸いタッチ</translation>
    </message>
    <message>
        <source>Soft squares</source>
        <translation>柔らかい四角</translation>
    </message>
    <message>
        <source>Hard squares</source>
        <translation>硬い四角</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>The shape of the patches of colour.</source>
        <translation>色面の形です。</translation>
    </message>
    <message>
        <source>Patch size</source>
        <translation>色面のサイズ</translation>
    </message>
    <message>
        <source>How far one patch of colour spreads.</source>
        <translation>1 つの色面が広がる範囲です。</translation>
    </message>
    <message>
        <source>Stroke length</source>
        <translation>ストロークの長さ</translation>
    </message>
    <message>
        <source>How far patches stretch along edges, hair and grain.</source>
        <translation>色面がエッジや髪、流れに沿って伸びる度合いです。</translation>
    </message>
    <message>
        <source>Coats</source>
        <translation>塗り重ね</translation>
    </message>
    <message>
        <source>Each coat makes the patches flatter and their borders crisper.</source>
        <translation>塗り重ねるたびに色面が平らになり、境界がくっきりします。</translation>
    </message>
    <message>
        <source>Stroke calmness</source>
        <translation>ストロークの穏やかさ</translation>
    </message>
    <message>
        <source>Higher values make strokes follow large forms and pass over small ones.</source>
        <translation>値が大きいほど、ストロークは大きな形に沿い、小さな形を無視します。</translation>
    </message>
    <message>
        <source>Crispness</source>
        <translation>鮮明さ</translation>
    </message>
    <message>
        <source>How sharply one patch ends where the next begins.</source>
        <translation>隣り合う色面の境目の鋭さです。</translation>
    </message>
    <message>
        <source>Smooth shading</source>
        <translation>なめらかな陰影</translation>
    </message>
    <message>
        <source>Differences below this many grey levels are blended and leave no facets.</source>
        <translation>この階調数より小さい差はなじませ、面の境目を残しません。</translation>
    </message>
    <message>
        <source>Four</source>
        <translation>4 方向</translation>
    </message>
    <message>
        <source>Eight</source>
        <translation>8 方向</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>方向の数</translation>
    </message>
    <message>
        <source>From how many sides a patch can take its colour; eight keep corners better.</source>
        <translation>色面が色を取れる方向の数です。8 方向のほうが角がよく残ります。</translation>
    </message>
    <message>
        <source>Patch size under Detail</source>
        <translation>ディテール部の色面の大きさ</translation>
    </message>
    <message>
        <source>The patch size where Detail is painted, if that is the smaller one.</source>
        <translation>ディテールを塗った所の色面の大きさです（こちらが小さい場合）。</translation>
    </message>
</context>
<context>
    <name>Look</name>
    <message>
        <source>The stage before</source>
        <translation>前のステージ</translation>
    </message>
    <message>
        <source>The photo</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>通常</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>乗算</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>スクリーン</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>比較（暗）</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>比較（明）</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>ソフトライト</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>カラー</translation>
    </message>
    <message>
        <source>Luminosity</source>
        <translation>輝度</translation>
    </message>
    <message>
        <source>Finest marks</source>
        <translation>最も細かい筆</translation>
    </message>
</context>
<context>
    <name>LookCommands</name>
    <message>
        <source>Pin Look</source>
        <translation>ルックをピン留め</translation>
    </message>
    <message>
        <source>Duplicate Look</source>
        <translation>ルックを複製</translation>
    </message>
    <message>
        <source>Delete Look</source>
        <translation>ルックを削除</translation>
    </message>
    <message>
        <source>Move Look</source>
        <translation>ルックを移動</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>Rename Look</source>
        <translation>ルックの名前を変更</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>プリセットを保存</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is now among your presets.</source>
        <translation>「%1」をプリセットに追加しました。</translation>
    </message>
    <message>
        <source>Replace the preset &quot;%1&quot;?</source>
        <translation>プリセット「%1」を置き換えますか?</translation>
    </message>
    <message>
        <source>You have a preset of this name already.</source>
        <translation>同じ名前のプリセットが既にあります。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換え</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Open Recipe</source>
        <translation>レシピを開く</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Save Recipe</source>
        <translation>レシピを保存</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>コマンドをクリップボードにコピーしました。</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>書き出し中</translation>
    </message>
    <message>
        <source>The command needs these files to reproduce your work. Write them?</source>
        <translation>コマンドで作業を再現するには、これらのファイルが必要です。書き出しますか?</translation>
    </message>
    <message>
        <source>Write and Copy</source>
        <translation>書き出してコピー</translation>
    </message>
    <message>
        <source>Keep Masks</source>
        <translation>マスクを保持</translation>
    </message>
    <message>
        <source>Reset Look</source>
        <translation>ルックをリセット</translation>
    </message>
    <message>
        <source>New Variation</source>
        <translation>別のバリエーション</translation>
    </message>
    <message>
        <source>Switch Look</source>
        <translation>ルックを切り替え</translation>
    </message>
</context>
<context>
    <name>LookPanel</name>
    <message>
        <source>Apply this stage earlier</source>
        <translation>このステージを先に適用します</translation>
    </message>
    <message>
        <source>Move stage up</source>
        <translation>ステージを上へ</translation>
    </message>
    <message>
        <source>Apply this stage later</source>
        <translation>このステージを後で適用します</translation>
    </message>
    <message>
        <source>Move stage down</source>
        <translation>ステージを下へ</translation>
    </message>
    <message>
        <source>Take this stage out of the look</source>
        <translation>このステージをルックから外します</translation>
    </message>
    <message>
        <source>Remove stage</source>
        <translation>ステージを削除</translation>
    </message>
    <message>
        <source>The way this stage abstracts the picture</source>
        <translation>このステージで画像を抽象化する方法</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Choose a look from thumbnails of your photo</source>
        <translation>写真のサムネイルからルックを選びます</translation>
    </message>
    <message>
        <source>How much of this stage shows over the picture before it</source>
        <translation>このステージを直前の画像に重ねる割合</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>Show every setting of this method</source>
        <translation>この手法のすべての設定を表示します</translation>
    </message>
    <message>
        <source>The long edge at which the look is worked out. Lower is bolder, higher is finer and slower.</source>
        <translation>ルックを計算するときの長辺です。小さいほど大胆に、大きいほど繊細で遅くなります。</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>ステージを追加</translation>
    </message>
    <message>
        <source>Lay another method over the picture, or over an area of it</source>
        <translation>画像またはその一部に別の手法を重ねます</translation>
    </message>
    <message>
        <source>How this stage meets the picture under it</source>
        <translation>このステージと下の画像の合成方法です</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>What this stage starts from</source>
        <translation>このステージが元にする画像です</translation>
    </message>
    <message>
        <source>Fine faces</source>
        <translation>顔を細かく</translation>
    </message>
    <message>
        <source>Find the faces, give them finer marks, and protect their eyes</source>
        <translation>顔を見つけて筆を細かくし、目を保護します</translation>
    </message>
    <message>
        <source>Protect with</source>
        <translation>保護の内容</translation>
    </message>
    <message>
        <source>What protected places show: the photo itself, or this look with its finest marks</source>
        <translation>保護した所に、写真そのものと、このルックの最も細かい筆のどちらを表示するかを選びます</translation>
    </message>
    <message>
        <source>Base size</source>
        <translation>基準サイズ</translation>
    </message>
    <message>
        <source>Stylize transparency</source>
        <translation>透明部分にも適用</translation>
    </message>
    <message>
        <source>Puts the transparency through the look too, as ink on paper. It is meant for line art.</source>
        <translation>透明度を紙の上のインクとみなして、ルックを適用します。線画向けです。</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>A picture, a clip or a project to open.</source>
        <translation>開く画像、クリップ、またはプロジェクト。</translation>
    </message>
    <message>
        <source>Turns photographs into paintings.</source>
        <translation>写真を絵に変えます。</translation>
    </message>
    <message>
        <source>Paint this picture or project for another program.</source>
        <translation>この画像またはプロジェクトを別のプログラムのために描きます。</translation>
    </message>
    <message>
        <source>The picture that Done writes.</source>
        <translation>「完了」で書き出す画像。</translation>
    </message>
    <message>
        <source>Paint only where this picture is white.</source>
        <translation>この画像の白い部分だけを描きます。</translation>
    </message>
    <message>
        <source>Write the project too, to edit it again.</source>
        <translation>再編集できるよう、プロジェクトも書き出します。</translation>
    </message>
    <message>
        <source>Use the look that was returned last, and open no window.</source>
        <translation>最後に返したルックを使い、ウィンドウは開きません。</translation>
    </message>
    <message>
        <source>Install the plug-in for krita or gimp.</source>
        <translation>krita または gimp 用のプラグインをインストールします。</translation>
    </message>
    <message>
        <source>There are plug-ins for krita and gimp, but not for &quot;%1&quot;.</source>
        <translation>プラグインは krita 用と gimp 用だけで、「%1」用はありません。</translation>
    </message>
    <message>
        <source>Give both --edit IN and --return OUT, and no other file to open.</source>
        <translation>--edit IN と --return OUT の両方を指定し、ほかのファイルは指定しないでください。</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Open Sam&amp;ple</source>
        <translation>サンプルを開く(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Mask</source>
        <translation>マスク(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>ルック(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>手法(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Pan&amp;els</source>
        <translation>パネル(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>Main Toolbar</source>
        <translation>メインツールバー</translation>
    </message>
    <message>
        <source>Tool Options</source>
        <translation>ツールオプション</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>ツール</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>マスク</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a photo, a clip or a project</source>
        <translation>写真、クリップ、プロジェクトを開きます</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>プロジェクトを保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save the photo, masks and looks in one file</source>
        <translation>写真、マスク、ルックを 1 つのファイルに保存します</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>名前を付けてプロジェクトを保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the project under another name</source>
        <translation>プロジェクトを別の名前で保存します</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>書き出し(&amp;E)…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>Write the current look to a file</source>
        <translation>現在のルックをファイルに書き出します</translation>
    </message>
    <message>
        <source>Export &amp;Contact Sheet…</source>
        <translation>コンタクトシートを書き出し(&amp;C)…</translation>
    </message>
    <message>
        <source>Write the looks side by side, with their names</source>
        <translation>ルックを名前付きで並べて書き出します</translation>
    </message>
    <message>
        <source>Export &amp;Filmstrip…</source>
        <translation>フィルムストリップを書き出し(&amp;F)…</translation>
    </message>
    <message>
        <source>Write several steps of the timeline side by side</source>
        <translation>タイムラインの複数のステップを並べて書き出します</translation>
    </message>
    <message>
        <source>Export &amp;Numbered Steps…</source>
        <translation>ステップを連番で書き出し(&amp;N)…</translation>
    </message>
    <message>
        <source>Write steps of the timeline as numbered pictures</source>
        <translation>タイムラインのステップを連番画像として書き出します</translation>
    </message>
    <message>
        <source>Apply to &amp;Many Files…</source>
        <translation>複数のファイルに適用(&amp;M)…</translation>
    </message>
    <message>
        <source>Apply the current look to files or folders</source>
        <translation>現在のルックをファイルやフォルダーに適用します</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Close Gouache</source>
        <translation>Gouache を終了します</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>Take back the last edit</source>
        <translation>直前の編集を取り消します</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>Make the undone edit again</source>
        <translation>取り消した編集をやり直します</translation>
    </message>
    <message>
        <source>&amp;Copy Result</source>
        <translation>結果をコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Put the current look on the clipboard at full size</source>
        <translation>現在のルックをフルサイズでクリップボードにコピーします</translation>
    </message>
    <message>
        <source>&amp;Paste as New Photo</source>
        <translation>新しい写真として貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Open the picture on the clipboard</source>
        <translation>クリップボードの画像を開きます</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>環境設定(&amp;F)…</translation>
    </message>
    <message>
        <source>Language, threads, memory and colours</source>
        <translation>言語、スレッド、メモリ、色</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>消しゴム(&amp;E)</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消しゴム</translation>
    </message>
    <message>
        <source>Take paint away instead of adding it</source>
        <translation>塗る代わりに消します</translation>
    </message>
    <message>
        <source>&amp;Linear Gradient</source>
        <translation>線形グラデーション(&amp;L)</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>グラデ</translation>
    </message>
    <message>
        <source>Drag from full paint to none</source>
        <translation>完全に塗る位置から塗らない位置へドラッグします</translation>
    </message>
    <message>
        <source>&amp;Radial Gradient</source>
        <translation>円形グラデーション(&amp;R)</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>円形</translation>
    </message>
    <message>
        <source>Drag from the centre outwards</source>
        <translation>中心から外側へドラッグします</translation>
    </message>
    <message>
        <source>L&amp;asso</source>
        <translation>なげなわ(&amp;A)</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>なげなわ</translation>
    </message>
    <message>
        <source>Draw around an area to fill it</source>
        <translation>範囲を囲んで塗りつぶします</translation>
    </message>
    <message>
        <source>Select Subject by &amp;Box</source>
        <translation>枠で被写体を選択(&amp;B)</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>被写体</translation>
    </message>
    <message>
        <source>Drag a rough box around the subject</source>
        <translation>被写体を大まかな枠で囲みます</translation>
    </message>
    <message>
        <source>Select Subject by S&amp;cribble</source>
        <translation>なぞって被写体を選択(&amp;C)</translation>
    </message>
    <message>
        <source>Scribble</source>
        <translation>なぞる</translation>
    </message>
    <message>
        <source>Scribble over the subject</source>
        <translation>被写体の上をなぞります</translation>
    </message>
    <message>
        <source>&amp;Inspect Geodesic Masks</source>
        <translation>測地線マスクを調べる(&amp;I)</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>調べる</translation>
    </message>
    <message>
        <source>Point at a pixel to see the pixels that it averages</source>
        <translation>ピクセルを指すと、平均に使われるピクセルが表示されます</translation>
    </message>
    <message>
        <source>Pick the Kept &amp;Tone</source>
        <translation>残す明るさを取得(&amp;T)</translation>
    </message>
    <message>
        <source>Pick from Photo</source>
        <translation>写真から取得</translation>
    </message>
    <message>
        <source>Click the tone in the photo that should keep the most detail</source>
        <translation>最も細部を残したい明るさを写真上でクリックします</translation>
    </message>
    <message>
        <source>S&amp;maller Brush</source>
        <translation>ブラシを小さく(&amp;M)</translation>
    </message>
    <message>
        <source>Make the brush smaller</source>
        <translation>ブラシを小さくします</translation>
    </message>
    <message>
        <source>Lar&amp;ger Brush</source>
        <translation>ブラシを大きく(&amp;G)</translation>
    </message>
    <message>
        <source>Make the brush larger</source>
        <translation>ブラシを大きくします</translation>
    </message>
    <message>
        <source>So&amp;fter Brush</source>
        <translation>ブラシを柔らかく(&amp;F)</translation>
    </message>
    <message>
        <source>Soften the edge of the brush</source>
        <translation>ブラシの縁を柔らかくします</translation>
    </message>
    <message>
        <source>Har&amp;der Brush</source>
        <translation>ブラシを硬く(&amp;D)</translation>
    </message>
    <message>
        <source>Harden the edge of the brush</source>
        <translation>ブラシの縁を硬くします</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>塗りつぶし(&amp;F)</translation>
    </message>
    <message>
        <source>Paint the whole mask</source>
        <translation>マスク全体を塗ります</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>消去(&amp;C)</translation>
    </message>
    <message>
        <source>Take all paint off the mask</source>
        <translation>マスクの塗りをすべて消します</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>反転(&amp;I)</translation>
    </message>
    <message>
        <source>Swap the painted and unpainted areas</source>
        <translation>塗った部分と塗っていない部分を入れ替えます</translation>
    </message>
    <message>
        <source>Fea&amp;ther…</source>
        <translation>境界をぼかす(&amp;T)…</translation>
    </message>
    <message>
        <source>Soften the edges of the mask</source>
        <translation>マスクの境界をぼかします</translation>
    </message>
    <message>
        <source>&amp;Grow…</source>
        <translation>拡張(&amp;G)…</translation>
    </message>
    <message>
        <source>Spread the mask outwards</source>
        <translation>マスクを外側に広げます</translation>
    </message>
    <message>
        <source>S&amp;hrink…</source>
        <translation>縮小(&amp;H)…</translation>
    </message>
    <message>
        <source>Pull the edges of the mask inwards</source>
        <translation>マスクの境界を内側に縮めます</translation>
    </message>
    <message>
        <source>From a &amp;Range of Tones…</source>
        <translation>明るさの範囲から作成(&amp;R)…</translation>
    </message>
    <message>
        <source>Paint the shadows, the midtones or the highlights</source>
        <translation>シャドウ、中間調、ハイライトのいずれかを塗ります</translation>
    </message>
    <message>
        <source>Release &amp;All Holds</source>
        <translation>すべての固定を解除(&amp;A)</translation>
    </message>
    <message>
        <source>Let every held area flow again</source>
        <translation>固定したすべての部分を再び流します</translation>
    </message>
    <message>
        <source>Im&amp;port…</source>
        <translation>読み込み(&amp;P)…</translation>
    </message>
    <message>
        <source>Replace the mask with a picture: white is full</source>
        <translation>マスクを画像で置き換えます。白が最大です</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>書き出し(&amp;X)…</translation>
    </message>
    <message>
        <source>Write the mask as a grey picture</source>
        <translation>マスクをグレースケール画像として書き出します</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>Play or pause the way from photo to abstraction</source>
        <translation>写真から抽象画への変化を再生または一時停止します</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Stop playing, or drop the gesture under way</source>
        <translation>再生を停止するか、操作中のジェスチャーを中止します</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>1 ステップ戻る(&amp;B)</translation>
    </message>
    <message>
        <source>One step less abstract</source>
        <translation>抽象度を 1 ステップ下げます</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>1 ステップ進む(&amp;F)</translation>
    </message>
    <message>
        <source>One step more abstract</source>
        <translation>抽象度を 1 ステップ上げます</translation>
    </message>
    <message>
        <source>Firs&amp;t Step</source>
        <translation>最初のステップ(&amp;T)</translation>
    </message>
    <message>
        <source>Go to the start of the timeline</source>
        <translation>タイムラインの先頭へ移動します</translation>
    </message>
    <message>
        <source>&amp;Last Step</source>
        <translation>最後のステップ(&amp;L)</translation>
    </message>
    <message>
        <source>Go to the end of the timeline</source>
        <translation>タイムラインの末尾へ移動します</translation>
    </message>
    <message>
        <source>P&amp;in This Look</source>
        <translation>このルックをピン留め(&amp;I)</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>ピン留め</translation>
    </message>
    <message>
        <source>Keep a copy of this look to compare and come back to</source>
        <translation>比較したり後で戻ったりできるよう、このルックのコピーを残します</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>名前を変更(&amp;N)…</translation>
    </message>
    <message>
        <source>Rename this pinned look</source>
        <translation>ピン留めしたこのルックの名前を変更します</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>複製(&amp;D)</translation>
    </message>
    <message>
        <source>Copy this pinned look</source>
        <translation>ピン留めしたこのルックをコピーします</translation>
    </message>
    <message>
        <source>D&amp;elete</source>
        <translation>削除(&amp;E)</translation>
    </message>
    <message>
        <source>Remove this pinned look</source>
        <translation>ピン留めしたこのルックを削除します</translation>
    </message>
    <message>
        <source>Move Left</source>
        <translation>左へ移動</translation>
    </message>
    <message>
        <source>Move this pinned look to the left</source>
        <translation>ピン留めしたこのルックを左へ移動します</translation>
    </message>
    <message>
        <source>Move Right</source>
        <translation>右へ移動</translation>
    </message>
    <message>
        <source>Move this pinned look to the right</source>
        <translation>ピン留めしたこのルックを右へ移動します</translation>
    </message>
    <message>
        <source>Sa&amp;ve as Preset…</source>
        <translation>プリセットとして保存(&amp;V)…</translation>
    </message>
    <message>
        <source>Save Preset…</source>
        <translation>プリセットを保存…</translation>
    </message>
    <message>
        <source>Keep this look for other photos</source>
        <translation>ほかの写真でも使えるよう、このルックを保存します</translation>
    </message>
    <message>
        <source>&amp;Open Recipe…</source>
        <translation>レシピを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Take the look from a recipe file</source>
        <translation>レシピファイルからルックを読み込みます</translation>
    </message>
    <message>
        <source>Save &amp;Recipe…</source>
        <translation>レシピを保存(&amp;R)…</translation>
    </message>
    <message>
        <source>Write the look as a recipe for the command line</source>
        <translation>ルックをコマンドライン用のレシピとして書き出します</translation>
    </message>
    <message>
        <source>&amp;Copy as Command</source>
        <translation>コマンドとしてコピー(&amp;C)</translation>
    </message>
    <message>
        <source>Copy a command line that makes this picture</source>
        <translation>この画像を作るコマンドラインをコピーします</translation>
    </message>
    <message>
        <source>&amp;Single</source>
        <translation>単一(&amp;S)</translation>
    </message>
    <message>
        <source>One look</source>
        <translation>1 つのルック</translation>
    </message>
    <message>
        <source>S&amp;plit</source>
        <translation>分割(&amp;P)</translation>
    </message>
    <message>
        <source>Two looks on either side of a divider</source>
        <translation>仕切りの両側に 2 つのルック</translation>
    </message>
    <message>
        <source>&amp;Two Up</source>
        <translation>2 画面(&amp;T)</translation>
    </message>
    <message>
        <source>Two looks side by side</source>
        <translation>2 つのルックを並べて表示</translation>
    </message>
    <message>
        <source>&amp;Four Up</source>
        <translation>4 画面(&amp;F)</translation>
    </message>
    <message>
        <source>Four looks side by side</source>
        <translation>4 つのルックを並べて表示</translation>
    </message>
    <message>
        <source>&amp;All Methods</source>
        <translation>すべての手法(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Next Layout</source>
        <translation>次のレイアウト(&amp;N)</translation>
    </message>
    <message>
        <source>Go to the next layout</source>
        <translation>次のレイアウトに切り替えます</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>ズームイン(&amp;I)</translation>
    </message>
    <message>
        <source>Look closer</source>
        <translation>拡大して表示します</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>ズームアウト(&amp;O)</translation>
    </message>
    <message>
        <source>See more of the picture</source>
        <translation>より広い範囲を表示します</translation>
    </message>
    <message>
        <source>Fit in &amp;Window</source>
        <translation>ウィンドウに合わせる(&amp;W)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>全体表示</translation>
    </message>
    <message>
        <source>Show the whole picture</source>
        <translation>画像全体を表示します</translation>
    </message>
    <message>
        <source>Actual Pi&amp;xels</source>
        <translation>ピクセル等倍(&amp;X)</translation>
    </message>
    <message>
        <source>One pixel of the export on each pixel of the screen</source>
        <translation>書き出す画像の 1 ピクセルを画面の 1 ピクセルに表示します</translation>
    </message>
    <message>
        <source>O&amp;riginal</source>
        <translation>元画像(&amp;R)</translation>
    </message>
    <message>
        <source>Show the photo for as long as the key is held</source>
        <translation>キーを押している間、写真を表示します</translation>
    </message>
    <message>
        <source>Mask O&amp;verlay</source>
        <translation>マスクのオーバーレイ(&amp;V)</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>Keep the masks in view between strokes</source>
        <translation>塗っていない間もマスクを表示します</translation>
    </message>
    <message>
        <source>&amp;Mask Alone</source>
        <translation>マスクのみ(&amp;M)</translation>
    </message>
    <message>
        <source>Show the mask in black and white</source>
        <translation>マスクを白黒で表示します</translation>
    </message>
    <message>
        <source>Hide everything but the picture</source>
        <translation>画像以外をすべて隠します</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>マニュアル(&amp;M)</translation>
    </message>
    <message>
        <source>Read how Gouache works</source>
        <translation>Gouache の使い方を読みます (英語)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts…</source>
        <translation>キーボードショートカット(&amp;K)…</translation>
    </message>
    <message>
        <source>See and change the keys</source>
        <translation>キーの確認と変更を行います</translation>
    </message>
    <message>
        <source>&amp;About Gouache</source>
        <translation>Gouache について(&amp;A)</translation>
    </message>
    <message>
        <source>Version, licence and credits</source>
        <translation>バージョン、ライセンス、クレジット</translation>
    </message>
    <message>
        <source>Open Num&amp;bered Frames…</source>
        <translation>連番フレームを開く(&amp;B)…</translation>
    </message>
    <message>
        <source>Open numbered pictures as a clip</source>
        <translation>連番画像をクリップとして開きます</translation>
    </message>
    <message>
        <source>C&amp;opy To</source>
        <translation>コピー先(&amp;O)</translation>
    </message>
    <message>
        <source>Release All</source>
        <translation>すべて解除</translation>
    </message>
    <message>
        <source>The five published methods beside the original</source>
        <translation>論文に基づく 5 つの手法を元の写真と並べます</translation>
    </message>
    <message>
        <source>Area Br&amp;ush</source>
        <translation>エリアブラシ</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>エリア</translation>
    </message>
    <message>
        <source>Paint where a stage shows</source>
        <translation>ステージを表示する所を塗ります</translation>
    </message>
    <message>
        <source>Select an E&amp;ye</source>
        <translation>目を選択(&amp;Y)</translation>
    </message>
    <message>
        <source>Eye</source>
        <translation>目</translation>
    </message>
    <message>
        <source>Click an eye that was not found</source>
        <translation>見つからなかった目をクリックします</translation>
    </message>
    <message>
        <source>&amp;New Area…</source>
        <translation>新しいエリア(&amp;N)…</translation>
    </message>
    <message>
        <source>Give the stage an area of your own to paint</source>
        <translation>ステージに、自分で塗るエリアを与えます</translation>
    </message>
    <message>
        <source>Rena&amp;me Area…</source>
        <translation>エリアの名前を変更(&amp;M)…</translation>
    </message>
    <message>
        <source>Give this area another name</source>
        <translation>このエリアに別の名前を付けます</translation>
    </message>
    <message>
        <source>Delete Area</source>
        <translation>エリアを削除</translation>
    </message>
    <message>
        <source>Take this area out of the project</source>
        <translation>このエリアをプロジェクトから取り除きます</translation>
    </message>
    <message>
        <source>Pin with Its &amp;Masks</source>
        <translation>マスクごとピン留め</translation>
    </message>
    <message>
        <source>Keep a copy of this look that later painting does not change</source>
        <translation>後から塗っても変わらない、このルックのコピーを残します</translation>
    </message>
    <message>
        <source>&amp;Keep Its Own Masks</source>
        <translation>専用のマスクを保持(&amp;K)</translation>
    </message>
    <message>
        <source>Painting under other looks leaves this pinned look as it is</source>
        <translation>他のルックで塗っても、このピン留めしたルックは変わりません</translation>
    </message>
    <message>
        <source>Reset Look</source>
        <translation>ルックをリセット</translation>
    </message>
    <message>
        <source>Take this look back to how it started</source>
        <translation>このルックを最初の状態に戻します</translation>
    </message>
    <message>
        <source>Ne&amp;w Variation</source>
        <translation>別のバリエーション(&amp;W)</translation>
    </message>
    <message>
        <source>New Variation</source>
        <translation>別のバリエーション</translation>
    </message>
    <message>
        <source>The same look with other strokes and stains</source>
        <translation>同じルックを、別の筆やにじみで描きます</translation>
    </message>
    <message>
        <source>Retouch Brush</source>
        <translation>レタッチブラシ</translation>
    </message>
    <message>
        <source>Retouch</source>
        <translation>レタッチ</translation>
    </message>
    <message>
        <source>Paint out clutter, or lay in colour</source>
        <translation>不要なものを塗り消すか、色を置きます</translation>
    </message>
    <message>
        <source>Eyedropper</source>
        <translation>スポイト</translation>
    </message>
    <message>
        <source>Pick a colour from the picture</source>
        <translation>絵から色を取得します</translation>
    </message>
    <message>
        <source>&amp;Crop and Straighten</source>
        <translation>切り抜きと傾き補正(&amp;C)</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>切り抜き</translation>
    </message>
    <message>
        <source>Crop, straighten and add a margin</source>
        <translation>切り抜き、傾き補正、余白の追加</translation>
    </message>
    <message>
        <source>&amp;Install Plug-in</source>
        <translation>プラグインをインストール(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Done</source>
        <translation>完了(&amp;D)</translation>
    </message>
    <message>
        <source>Send the painting back as a new layer</source>
        <translation>絵を新しいレイヤーとして送り返します</translation>
    </message>
    <message>
        <source>Cance&amp;l</source>
        <translation>キャンセル(&amp;L)</translation>
    </message>
    <message>
        <source>Close, and leave the layer as it was</source>
        <translation>レイヤーを変えずに閉じます</translation>
    </message>
    <message>
        <source>For &amp;Krita</source>
        <translation>Krita 用(&amp;K)</translation>
    </message>
    <message>
        <source>Add Paint with Gouache to Krita</source>
        <translation>Krita に「Paint with Gouache」を追加します</translation>
    </message>
    <message>
        <source>For &amp;GIMP 3</source>
        <translation>GIMP 3 用(&amp;G)</translation>
    </message>
    <message>
        <source>Add Paint with Gouache to GIMP 3</source>
        <translation>GIMP 3 に「Paint with Gouache」を追加します</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Canvas Onl&amp;y</source>
        <translation>キャンバスのみ(&amp;Y)</translation>
    </message>
    <message>
        <source>All &amp;Controls</source>
        <translation>すべての操作(&amp;C)</translation>
    </message>
    <message>
        <source>Show or hide the stages, masks, timeline and every tool</source>
        <translation>ステージ、マスク、タイムライン、すべてのツールの表示を切り替えます</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Gouache Manual</source>
        <translation>Gouache マニュアル</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Go to the page before</source>
        <translation>前のページに戻ります</translation>
    </message>
    <message>
        <source>About Gouache</source>
        <translation>Gouache について</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目次</translation>
    </message>
    <message>
        <source>Go to the list of all pages</source>
        <translation>すべてのページの一覧へ移動します</translation>
    </message>
    <message>
        <source>Gouache turns photographs into paintings. Copyright © the Gouache authors. It is free software under the GNU General Public License, version 3 or later, and comes with no warranty. The translations are machine-translated.</source>
        <translation>Gouache は写真を絵に変えます。Copyright © the Gouache authors. GNU General Public License バージョン 3 以降に基づくフリーソフトウェアで、無保証です。翻訳は機械翻訳です。</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>クレジット</translation>
    </message>
</context>
<context>
    <name>MaskCommands</name>
    <message>
        <source>Fill Mask</source>
        <translation>マスクを塗りつぶし</translation>
    </message>
    <message>
        <source>Clear Mask</source>
        <translation>マスクを消去</translation>
    </message>
    <message>
        <source>Invert Mask</source>
        <translation>マスクを反転</translation>
    </message>
    <message>
        <source>Feather Mask</source>
        <translation>マスクの境界をぼかす</translation>
    </message>
    <message>
        <source>Grow Mask</source>
        <translation>マスクを拡張</translation>
    </message>
    <message>
        <source>Shrink Mask</source>
        <translation>マスクを縮小</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>How far the edge of the mask moves or fades, in pixels of the photo</source>
        <translation>マスクの境界を動かす、またはぼかす距離 (写真のピクセル単位)</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Darkest</source>
        <translation>最も暗い値</translation>
    </message>
    <message>
        <source>The darkest tone in the mask</source>
        <translation>マスクに含める最も暗い値</translation>
    </message>
    <message>
        <source>Lightest</source>
        <translation>最も明るい値</translation>
    </message>
    <message>
        <source>The lightest tone in the mask</source>
        <translation>マスクに含める最も明るい値</translation>
    </message>
    <message>
        <source>Softness</source>
        <translation>柔らかさ</translation>
    </message>
    <message>
        <source>How far beyond each end the mask fades out</source>
        <translation>範囲の両端の外側でマスクが薄れていく幅</translation>
    </message>
    <message>
        <source>Mask from Tones</source>
        <translation>明るさからマスクを作成</translation>
    </message>
    <message>
        <source>Copy Mask</source>
        <translation>マスクをコピー</translation>
    </message>
    <message>
        <source>Release Holds</source>
        <translation>固定を解除</translation>
    </message>
    <message>
        <source>Import Mask</source>
        <translation>マスクを読み込み</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Export Mask</source>
        <translation>マスクを書き出し</translation>
    </message>
    <message>
        <source>Find the Area Again</source>
        <translation>エリアを検出し直す</translation>
    </message>
    <message>
        <source>Delete Area</source>
        <translation>エリアを削除</translation>
    </message>
    <message>
        <source>Paint %1 on the mask %2</source>
        <translation>%1 をマスク「%2」に塗ります</translation>
    </message>
    <message>
        <source>Nothing was found. Click an eye with the Eye tool, or box the subject with the Subject tool.</source>
        <translation>何も見つかりませんでした。目ツールで目をクリックするか、被写体ツールで被写体を囲んでください。</translation>
    </message>
    <message>
        <source>Add it to what you have painted?</source>
        <translation>塗った部分に追加しますか？</translation>
    </message>
    <message>
        <source>The mask %1 has paint on it already.</source>
        <translation>マスク「%1」はすでに塗られています。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換え</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Area %1</source>
        <translation>エリア %1</translation>
    </message>
    <message>
        <source>New Area</source>
        <translation>新しいエリア</translation>
    </message>
    <message>
        <source>Rename Area</source>
        <translation>エリアの名前を変更</translation>
    </message>
</context>
<context>
    <name>Masks</name>
    <message>
        <source>Finding eyes needs %1, which is missing or damaged; install the package opencv-data.</source>
        <translation>目の検出に必要な %1 がないか、破損しています。opencv-data パッケージをインストールしてください。</translation>
    </message>
    <message>
        <source>A project can have at most %1 masks.</source>
        <translation>プロジェクトのマスクは最大 %1 個です。</translation>
    </message>
    <message>
        <source>An area cannot be named &quot;%1&quot;. A name is one short line without &quot;=&quot;, is not &quot;hold&quot;, and does not start with &quot;not:&quot;.</source>
        <translation>エリアに「%1」という名前は付けられません。名前は「=」を含まない短い 1 行で、「hold」や「not:」で始まるものは使えません。</translation>
    </message>
    <message>
        <source>There is a mask named &quot;%1&quot; already.</source>
        <translation>「%1」という名前のマスクはすでにあります。</translation>
    </message>
</context>
<context>
    <name>Method</name>
    <message>
        <source>%1 has no parameter &quot;%2&quot;; it has %3.</source>
        <translation>%1 にパラメーター「%2」はありません。使えるのは %3 です。</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot;; choose from %2.</source>
        <translation>手法「%1」はありません。%2 から選んでください。</translation>
    </message>
</context>
<context>
    <name>OpenRaster</name>
    <message>
        <source>Photo</source>
        <translation>写真</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>線</translation>
    </message>
</context>
<context>
    <name>Outputs</name>
    <message>
        <source>Exporting</source>
        <translation>書き出し中</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 を書き出しました</translation>
    </message>
</context>
<context>
    <name>Paints</name>
    <message>
        <source>Zorn: white, ochre, vermilion, black</source>
        <translation>ゾーン: 白、黄土、朱、黒</translation>
    </message>
    <message>
        <source>Earths: ochre, sienna, umber, green earth</source>
        <translation>アース: 黄土、シエナ、アンバー、緑土</translation>
    </message>
    <message>
        <source>Burnt sienna and ultramarine</source>
        <translation>バーントシエナとウルトラマリン</translation>
    </message>
    <message>
        <source>Primaries: yellow, red, blue</source>
        <translation>三原色: 黄、赤、青</translation>
    </message>
    <message>
        <source>Impressionist, without black</source>
        <translation>印象派 (黒なし)</translation>
    </message>
    <message>
        <source>Sepia on cream</source>
        <translation>クリーム地にセピア</translation>
    </message>
</context>
<context>
    <name>Palette</name>
    <message>
        <source>It has more than %1 colours.</source>
        <translation>色が %1 個を超えています。</translation>
    </message>
    <message>
        <source>Line %1, &quot;%2&quot;, should start with three whole numbers from 0 to 255.</source>
        <translation>%1 行目「%2」は 0 から 255 の整数 3 つで始める必要があります。</translation>
    </message>
    <message>
        <source>It is damaged or cut short.</source>
        <translation>破損しているか、途中で切れています。</translation>
    </message>
    <message>
        <source>It has a colour that is not RGB, CMYK, Lab or grey.</source>
        <translation>RGB、CMYK、Lab、グレー以外の色があります。</translation>
    </message>
    <message>
        <source>It has no colours.</source>
        <translation>色がありません。</translation>
    </message>
    <message>
        <source>Cannot read the palette %1: %2</source>
        <translation>パレット %1 を読み込めません: %2</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Paper</source>
        <translation>紙</translation>
    </message>
    <message>
        <source>Watercolour glazes on paper, or the sheet or canvas under opaque paint.</source>
        <translation>紙の上の水彩の重ね塗り、または不透明な絵の具の下の紙やキャンバスです。</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水の量</translation>
    </message>
    <message>
        <source>More water makes the picture lighter and the shadows clearer.</source>
        <translation>水が多いほど絵は明るく、影は澄みます。</translation>
    </message>
    <message>
        <source>Wet in wet</source>
        <translation>ウェット・イン・ウェット</translation>
    </message>
    <message>
        <source>How much of the sheet is wet, so that colours run into each other.</source>
        <translation>紙が濡れて色がにじみ合う範囲です。</translation>
    </message>
    <message>
        <source>Dark rims</source>
        <translation>水彩境界</translation>
    </message>
    <message>
        <source>How much pigment gathers where a wash ends.</source>
        <translation>塗りの端に顔料がたまる量です。</translation>
    </message>
    <message>
        <source>Border</source>
        <translation>余白</translation>
    </message>
    <message>
        <source>The width of bare paper around the painting.</source>
        <translation>絵の周りの余白の幅です。</translation>
    </message>
    <message>
        <source>Glazes</source>
        <translation>重ね塗り</translation>
    </message>
    <message>
        <source>How far smooth shading gives way to layers of thin paint.</source>
        <translation>滑らかな陰影を薄い絵の具の層に置き換える度合いです。</translation>
    </message>
    <message>
        <source>Clear shadows</source>
        <translation>澄んだ影</translation>
    </message>
    <message>
        <source>Paints dark parts of the photo as lighter washes of colour, and keeps the small accents.</source>
        <translation>写真の暗部を明るい色の塗りで描き、小さなアクセントは残します。</translation>
    </message>
    <message>
        <source>Loose edges</source>
        <translation>縁の抜け</translation>
    </message>
    <message>
        <source>How far from the edges of the sheet the painting starts to thin out.</source>
        <translation>紙の端からどれほどの所で絵が薄れ始めるかを決めます。</translation>
    </message>
    <message>
        <source>Soft shading</source>
        <translation>柔らかな陰影</translation>
    </message>
    <message>
        <source>Gives glazes calmer outlines, and blends them on skin and around blurred lights.</source>
        <translation>塗りの輪郭を落ち着かせ、肌やぼけた光の周りではなじませます。</translation>
    </message>
    <message>
        <source>Bare lights</source>
        <translation>白の塗り残し</translation>
    </message>
    <message>
        <source>How much of the lightest tones is left as paper.</source>
        <translation>最も明るい部分を紙のまま残す量です。</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>隙間</translation>
    </message>
    <message>
        <source>How often a sliver of paper is left between two shapes.</source>
        <translation>形と形の間に紙の白が残る頻度です。</translation>
    </message>
    <message>
        <source>Wobble</source>
        <translation>揺らぎ</translation>
    </message>
    <message>
        <source>How far outlines stray from the photo&apos;s.</source>
        <translation>輪郭が写真からずれる量です。</translation>
    </message>
    <message>
        <source>Blooms</source>
        <translation>バックラン</translation>
    </message>
    <message>
        <source>How many frilly marks are left by water that ran back into a wash.</source>
        <translation>塗りに戻った水が残す、縁の波打つ跡の数です。</translation>
    </message>
    <message>
        <source>Uneven pigment</source>
        <translation>顔料のむら</translation>
    </message>
    <message>
        <source>How much the strength and the hue of a wash vary.</source>
        <translation>塗りの濃さと色合いが変わる度合いです。</translation>
    </message>
    <message>
        <source>Granulation</source>
        <translation>粒状化</translation>
    </message>
    <message>
        <source>How much pigment settles in the hollows of the sheet.</source>
        <translation>紙のくぼみに顔料が沈む量です。</translation>
    </message>
    <message>
        <source>Chalk</source>
        <translation>粉っぽさ</translation>
    </message>
    <message>
        <source>Veils the darks, as opaque paint does when it dries matte.</source>
        <translation>不透明な絵の具がマットに乾くときのように、暗部を和らげます。</translation>
    </message>
    <message>
        <source>Cold-pressed paper</source>
        <translation>中目の紙</translation>
    </message>
    <message>
        <source>Rough paper</source>
        <translation>荒目の紙</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>キャンバス</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>支持体</translation>
    </message>
    <message>
        <source>What the picture is painted on.</source>
        <translation>絵を描く素材です。</translation>
    </message>
    <message>
        <source>Grain size</source>
        <translation>目の大きさ</translation>
    </message>
    <message>
        <source>The size of the paper&apos;s tooth, or of the canvas&apos;s threads.</source>
        <translation>紙の目やキャンバスの糸の大きさです。</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>凹凸</translation>
    </message>
    <message>
        <source>How strongly light from the side shows the grain.</source>
        <translation>横からの光で目が浮き出る強さです。</translation>
    </message>
    <message>
        <source>Cream</source>
        <translation>クリーム</translation>
    </message>
    <message>
        <source>The colour of the sheet, from white to cream.</source>
        <translation>白からクリームまでの紙の色です。</translation>
    </message>
    <message>
        <source>Variation number</source>
        <translation>バリエーション番号</translation>
    </message>
    <message>
        <source>Each number gives other stains, another border and another sheet.</source>
        <translation>番号ごとに、にじみ、余白、紙が変わります。</translation>
    </message>
</context>
<context>
    <name>PenOptions</name>
    <message>
        <source>Pressure sets the size too</source>
        <translation>筆圧でサイズも変える</translation>
    </message>
    <message>
        <source>A lighter touch makes a thinner stroke as well as a fainter one</source>
        <translation>軽く描くと、ストロークが薄くなるだけでなく細くなります</translation>
    </message>
    <message>
        <source>How much the stroke is steadied against a shaking hand</source>
        <translation>手ぶれに対してストロークを補正する強さ</translation>
    </message>
    <message>
        <source>Stabilise</source>
        <translation>手ぶれ補正</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>The colour profile of %1 cannot be used, so it is taken as sRGB.</source>
        <translation>%1 のカラープロファイルは使えないため、sRGB として扱います。</translation>
    </message>
    <message>
        <source>%1 is CMYK without a usable profile, so its colours are approximate.</source>
        <translation>%1 は使えるプロファイルのない CMYK のため、色は近似です。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut off, so parts of the picture may be wrong.</source>
        <translation>%1 は破損しているか途中で切れているため、画像の一部が正しくない可能性があります。</translation>
    </message>
    <message>
        <source>%1 has several pages or frames; only the first is used.</source>
        <translation>%1 には複数のページまたはフレームがあります。最初のものだけを使います。</translation>
    </message>
    <message>
        <source>The mask %1 is %2 x %3 pixels, which is not the shape of the photo (%4 x %5).</source>
        <translation>マスク %1 は %2 x %3 ピクセルで、写真 (%4 x %5) と縦横比が異なります。</translation>
    </message>
    <message>
        <source>Cannot write the mask %1: its name must end in .png, .tif, .webp or .jpg.</source>
        <translation>マスク %1 を書き込めません: 拡張子は .png、.tif、.webp、.jpg のいずれかにしてください。</translation>
    </message>
    <message>
        <source>The colour profile cannot be converted to sRGB.</source>
        <translation>カラープロファイルを sRGB に変換できません。</translation>
    </message>
    <message>
        <source>There is no picture to use.</source>
        <translation>使える画像がありません。</translation>
    </message>
    <message>
        <source>the picture</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Cannot read %1: at %2 x %3 pixels it is above the limit of 300 megapixels.</source>
        <translation>%1 を読み込めません: %2 x %3 ピクセルは上限の 300 メガピクセルを超えています。</translation>
    </message>
    <message>
        <source>Cannot read %1: at %2 x %3 pixels it is above the limit of 300000 pixels a side.</source>
        <translation>%1 を読み込めません: %2 x %3 ピクセルは一辺の上限 300000 ピクセルを超えています。</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is cut off; copy or download it again.</source>
        <translation>%1 を読み込めません: ファイルが途中で切れています。コピーまたはダウンロードし直してください。</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is damaged.</source>
        <translation>%1 を読み込めません: ファイルが破損しています。</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is damaged (%2).</source>
        <translation>%1 を読み込めません: ファイルが破損しています (%2)。</translation>
    </message>
    <message>
        <source>Cannot read %1: this kind of %2 file is not supported; save it as an RGB PNG or TIFF.</source>
        <translation>%1 を読み込めません: この種類の %2 ファイルには対応していません。RGB の PNG か TIFF で保存してください。</translation>
    </message>
    <message>
        <source>Cannot read %1: the file is empty.</source>
        <translation>%1 を読み込めません: ファイルが空です。</translation>
    </message>
    <message>
        <source>Cannot read %1: it holds no flattened picture; save it with Maximize Compatibility.</source>
        <translation>%1 を読み込めません: 統合された画像が含まれていません。「互換性を優先」をオンにして保存してください。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2 holds at most %3 pixels a side, not %4; choose a smaller size, PNG or TIFF.</source>
        <translation>%1 に書き込めません: %2 の一辺は最大 %3 ピクセルで、%4 にはできません。サイズを小さくするか、PNG か TIFF を選んでください。</translation>
    </message>
    <message>
        <source>Cannot write %1: the picture has more detail than WebP can hold; choose a smaller size, PNG or TIFF.</source>
        <translation>%1 に書き込めません: 画像の情報量が WebP の上限を超えています。サイズを小さくするか、PNG か TIFF を選んでください。</translation>
    </message>
    <message>
        <source>%1 has float samples and no colour profile, so they are taken as linear light.</source>
        <translation>%1 は浮動小数点の値を持ち、カラープロファイルがないため、リニアとして扱います。</translation>
    </message>
    <message>
        <source>The mask %1 is almost black, so it does next to nothing; make its marks white.</source>
        <translation>マスク %1 はほぼ黒で、ほとんど効果がありません。印を白にしてください。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not a picture in any of these formats: %2.</source>
        <translation>%1 を読み込めません。次のどの形式の画像でもありません: %2。</translation>
    </message>
    <message>
        <source>Cannot read %1: it holds no merged picture; export it as a PNG.</source>
        <translation>%1 を読み込めません。統合画像がありません。PNG で書き出してください。</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>環境設定</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>言語(&amp;L):</translation>
    </message>
    <message>
        <source>The language of menus and messages</source>
        <translation>メニューとメッセージの言語</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>&amp;Threads:</source>
        <translation>スレッド数(&amp;T):</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>すべてのコア</translation>
    </message>
    <message>
        <source>How many cores Gouache may use. The picture does not depend on it.</source>
        <translation>Gouache が使うコアの数です。画像の結果は変わりません。</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>スレッド数</translation>
    </message>
    <message>
        <source>Language and threads take effect at the next start.</source>
        <translation>言語とスレッド数は次回の起動時に反映されます。</translation>
    </message>
    <message>
        <source>&amp;Memory for results:</source>
        <translation>結果用メモリ(&amp;M):</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>More keeps more steps and looks ready at once</source>
        <translation>多いほど、より多くのステップとルックをすぐ表示できます</translation>
    </message>
    <message>
        <source>Memory for results</source>
        <translation>結果用メモリ</translation>
    </message>
    <message>
        <source>Screen p&amp;rofile:</source>
        <translation>モニタープロファイル(&amp;R):</translation>
    </message>
    <message>
        <source>The ICC profile of your screen. Without one, it is taken to be sRGB.</source>
        <translation>モニターの ICC プロファイルです。指定しない場合は sRGB とみなします。</translation>
    </message>
    <message>
        <source>Screen profile</source>
        <translation>モニタープロファイル</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>Choose an ICC profile</source>
        <translation>ICC プロファイルを選択します</translation>
    </message>
    <message>
        <source>Overlay colours:</source>
        <translation>オーバーレイの色:</translation>
    </message>
</context>
<context>
    <name>Preset</name>
    <message>
        <source>Comic</source>
        <translation>コミック</translation>
    </message>
    <message>
        <source>Soft bands of colour under bold ink.</source>
        <translation>やわらかな色の階調に、太いインク線。</translation>
    </message>
    <message>
        <source>Detailed</source>
        <translation>精細</translation>
    </message>
    <message>
        <source>More shades and harder lines.</source>
        <translation>階調が多く、線は硬め。</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>粗描き</translation>
    </message>
    <message>
        <source>Cel</source>
        <translation>セル画</translation>
    </message>
    <message>
        <source>Few flat shades and clean outlines, as in animation.</source>
        <translation>アニメのような、少ない平らな階調ときれいな輪郭線。</translation>
    </message>
    <message>
        <source>Airbrush</source>
        <translation>エアブラシ</translation>
    </message>
    <message>
        <source>Smooth shading with light pencil lines.</source>
        <translation>なめらかな陰影に、軽い鉛筆の線。</translation>
    </message>
    <message>
        <source>Screen print</source>
        <translation>シルクスクリーン</translation>
    </message>
    <message>
        <source>Broad, flat tones with no lines.</source>
        <translation>線のない、広く平らな色調。</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>インク</translation>
    </message>
    <message>
        <source>Black lines on white paper.</source>
        <translation>白い紙に黒い線。</translation>
    </message>
    <message>
        <source>Flowing</source>
        <translation>流れ</translation>
    </message>
    <message>
        <source>Smooth, crisp shapes that follow the grain of the photo.</source>
        <translation>写真の流れに沿った、なめらかでくっきりした形。</translation>
    </message>
    <message>
        <source>Light touch</source>
        <translation>控えめ</translation>
    </message>
    <message>
        <source>Clears away fine texture and is safe for faces.</source>
        <translation>細かな質感を取り除きます。顔にも安心です。</translation>
    </message>
    <message>
        <source>Brush strokes</source>
        <translation>筆のストローク</translation>
    </message>
    <message>
        <source>Long, narrow strokes for fur, hair and cloth.</source>
        <translation>毛並みや髪、布に向く、細長いストローク。</translation>
    </message>
    <message>
        <source>Pebbles</source>
        <translation>小石</translation>
    </message>
    <message>
        <source>Round, flat patches that ignore the grain.</source>
        <translation>流れを無視した、丸く平らな色面。</translation>
    </message>
    <message>
        <source>Bold shapes</source>
        <translation>大胆な形</translation>
    </message>
    <message>
        <source>Shapes twice as large, for which eyes need protection.</source>
        <translation>2 倍の大きさの形。目には保護が必要です。</translation>
    </message>
    <message>
        <source>Woodcut</source>
        <translation>木版画</translation>
    </message>
    <message>
        <source>Strong light and dark grooves, cut along the grain.</source>
        <translation>流れに沿って彫った、明暗の強い溝。</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>漂流</translation>
    </message>
    <message>
        <source>Calm, sweeping facets after a long flow.</source>
        <translation>長く流した後の、穏やかで伸びやかな面。</translation>
    </message>
    <message>
        <source>Glaze</source>
        <translation>グレーズ</translation>
    </message>
    <message>
        <source>Texture fades under a glaze, and every outline stays.</source>
        <translation>質感はグレーズの下に薄れ、輪郭はすべて残ります。</translation>
    </message>
    <message>
        <source>Three coats</source>
        <translation>三度塗り</translation>
    </message>
    <message>
        <source>Thin coats, one over another, that settle into flat dabs of paint.</source>
        <translation>薄い層を塗り重ね、平らなタッチに落ち着かせます。</translation>
    </message>
    <message>
        <source>Crisp</source>
        <translation>くっきり</translation>
    </message>
    <message>
        <source>Smooth surfaces, with hairs and highlights left sharp.</source>
        <translation>面はなめらかに、毛とハイライトはシャープなままに。</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>被写体</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>バランス</translation>
    </message>
    <message>
        <source>Busy areas are calmed, and quiet ones keep their faint detail.</source>
        <translation>複雑な部分は落ち着かせ、静かな部分のかすかな細部は残します。</translation>
    </message>
    <message>
        <source>Enamel</source>
        <translation>エナメル</translation>
    </message>
    <message>
        <source>Broad, even surfaces in full colour, flecked with the strongest marks.</source>
        <translation>鮮やかな色の広く均一な面に、特に強い模様だけが点在します。</translation>
    </message>
    <message>
        <source>Ink and wash</source>
        <translation>墨と淡彩</translation>
    </message>
    <message>
        <source>Dark marks stay drawn while the lights run together.</source>
        <translation>暗い筆跡は残り、明るい部分は溶け合います。</translation>
    </message>
    <message>
        <source>Brushwork</source>
        <translation>筆づかい</translation>
    </message>
    <message>
        <source>Small patches of paint that follow every feature.</source>
        <translation>あらゆる形に沿った、小さな絵の具の色面。</translation>
    </message>
    <message>
        <source>Gouache</source>
        <translation>ガッシュ</translation>
    </message>
    <message>
        <source>Three opaque coats: flat patches with crisp borders.</source>
        <translation>不透明な三度塗り。境界のくっきりした平らな色面。</translation>
    </message>
    <message>
        <source>Long strokes</source>
        <translation>長いストローク</translation>
    </message>
    <message>
        <source>Sweeping strokes for fur, hair and grass.</source>
        <translation>毛並みや髪、草に向く、伸びやかなストローク。</translation>
    </message>
    <message>
        <source>Soft portrait</source>
        <translation>ソフトな人物画</translation>
    </message>
    <message>
        <source>Skin and sky stay smooth while edges turn to paint.</source>
        <translation>肌や空はなめらかなまま、エッジは絵の具のように。</translation>
    </message>
    <message>
        <source>Palette knife</source>
        <translation>パレットナイフ</translation>
    </message>
    <message>
        <source>Broad slabs of colour with hard edges.</source>
        <translation>エッジの硬い、幅広の色の塊。</translation>
    </message>
    <message>
        <source>Dabs</source>
        <translation>点描</translation>
    </message>
    <message>
        <source>Round touches of a loaded brush, with no direction.</source>
        <translation>絵の具をたっぷり含んだ筆の、向きのない丸いタッチ。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Square marks, as from a flat brush held upright.</source>
        <translation>平筆を立てて置いたような、四角い筆跡。</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>色面</translation>
    </message>
    <message>
        <source>Flat patches with ragged borders that keep thin lines and highlights.</source>
        <translation>細い線とハイライトを残した、縁の不規則な平らな色面。</translation>
    </message>
    <message>
        <source>Broad brush</source>
        <translation>太筆</translation>
    </message>
    <message>
        <source>Large, loose patches with the small flecks left out.</source>
        <translation>小さな斑点を省いた、大きくおおらかな色面。</translation>
    </message>
    <message>
        <source>Cut paper</source>
        <translation>切り絵</translation>
    </message>
    <message>
        <source>Overlapping polygons, like scraps of coloured paper.</source>
        <translation>色紙の切れ端のように重なる多角形。</translation>
    </message>
    <message>
        <source>Rounded dabs of paint on a soft ground.</source>
        <translation>やわらかな下地に、丸い絵の具のタッチ。</translation>
    </message>
    <message>
        <source>Black and white, with the rough edges of a carved block.</source>
        <translation>彫った版木のように縁の粗い白黒。</translation>
    </message>
    <message>
        <source>A few flat inks, picked from the photo.</source>
        <translation>写真から選んだ、少数の平らなインク。</translation>
    </message>
    <message>
        <source>Batik</source>
        <translation>ろうけつ染め</translation>
    </message>
    <message>
        <source>Large patches parted by pale lines, like dyed cloth.</source>
        <translation>染めた布のように、淡い線で区切られた大きな色面。</translation>
    </message>
    <message>
        <source>Inked flow</source>
        <translation>フローとインク</translation>
    </message>
    <message>
        <source>Flowing shapes under clean ink lines.</source>
        <translation>流れる形に、きれいなインク線。</translation>
    </message>
    <message>
        <source>Poster</source>
        <translation>ポスター</translation>
    </message>
    <message>
        <source>A glaze clears the texture, and what is left becomes a few flat inks.</source>
        <translation>グレーズで質感を消し、残りを少数の平らなインクにします。</translation>
    </message>
    <message>
        <source>Line and wash</source>
        <translation>ペン画淡彩</translation>
    </message>
    <message>
        <source>Pools of colour with a light pen drawing on top.</source>
        <translation>色のたまりに、軽いペン画を重ねます。</translation>
    </message>
    <message>
        <source>Oil</source>
        <translation>油彩</translation>
    </message>
    <message>
        <source>Broad patches of paint, drawn out into strokes along the grain.</source>
        <translation>幅広の色面を、流れに沿ってストロークに伸ばします。</translation>
    </message>
    <message>
        <source>Stained glass</source>
        <translation>ステンドグラス</translation>
    </message>
    <message>
        <source>Panes of flat colour, parted by dark leading.</source>
        <translation>暗い鉛の線で区切られた、平らな色のガラス。</translation>
    </message>
    <message>
        <source>Impasto</source>
        <translation>厚塗り</translation>
    </message>
    <message>
        <source>Overlapping dabs, worked into each other with a brush.</source>
        <translation>重なるタッチを、筆で互いになじませます。</translation>
    </message>
    <message>
        <source>Bold strokes of thick paint, finer where the picture is sharp.</source>
        <translation>厚い絵の具の大胆な筆で、鮮明な所は細かく描きます。</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>細密</translation>
    </message>
    <message>
        <source>Smaller, smoother strokes that stay close to the picture.</source>
        <translation>画像に忠実な、小さく滑らかな筆です。</translation>
    </message>
    <message>
        <source>Flat, matte strokes with dry ends.</source>
        <translation>端がかすれる、平らでマットな筆です。</translation>
    </message>
    <message>
        <source>Broad strokes of heavy, wet paint. Faces need Detail.</source>
        <translation>重く濡れた絵の具の太い筆です。顔にはディテールが必要です。</translation>
    </message>
    <message>
        <source>Short touches of broken colour.</source>
        <translation>色の揺らぐ短いタッチです。</translation>
    </message>
    <message>
        <source>Oil sketch</source>
        <translation>油彩スケッチ</translation>
    </message>
    <message>
        <source>Quick, dry strokes over a warm ground. Faces need Detail.</source>
        <translation>暖色の下地に素早く乾いた筆で描きます。顔にはディテールが必要です。</translation>
    </message>
    <message>
        <source>Narrow strokes that run side by side along the forms.</source>
        <translation>形に沿って並んで走る細い筆です。</translation>
    </message>
    <message>
        <source>Heavy brush lines over gentle bands; paint Detail to keep small eyes.</source>
        <translation>穏やかな階調に太い筆の線を重ねます。小さな目を残すにはディテールを塗ります。</translation>
    </message>
    <message>
        <source>Cream</source>
        <translation>クリーム</translation>
    </message>
    <message>
        <source>The colour of warm paper.</source>
        <translation>暖かみのある紙の色です。</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白</translation>
    </message>
    <message>
        <source>Plain white.</source>
        <translation>無地の白です。</translation>
    </message>
    <message>
        <source>Umber</source>
        <translation>アンバー</translation>
    </message>
    <message>
        <source>The dark ground of an old portrait.</source>
        <translation>古い肖像画の暗い背景です。</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Cuts the area out.</source>
        <translation>エリアを切り抜きます。</translation>
    </message>
    <message>
        <source>A strong glaze that spares whatever you paint with Detail.</source>
        <translation>ディテールを塗った所を避ける、強いグレーズです。</translation>
    </message>
    <message>
        <source>Oil painting</source>
        <translation>油絵</translation>
    </message>
    <message>
        <source>Thick, bold strokes on canvas, with a fine brush for faces and lines.</source>
        <translation>キャンバスに厚く大胆な筆で描き、顔や線には細い筆を使います。</translation>
    </message>
    <message>
        <source>Flat, matte strokes of opaque paint on a sheet of paper.</source>
        <translation>紙に不透明な絵の具で描く、平らでマットな筆です。</translation>
    </message>
    <message>
        <source>Quick, dry strokes that stop short of the edge of a toned canvas.</source>
        <translation>有色のキャンバスの端を残す、素早く乾いた筆です。</translation>
    </message>
    <message>
        <source>Full sheet</source>
        <translation>全面</translation>
    </message>
    <message>
        <source>Clear glazes with dark rims, out to the edge of the paper.</source>
        <translation>水彩境界のある澄んだ塗りを、紙の端まで広げます。</translation>
    </message>
    <message>
        <source>Watercolour</source>
        <translation>水彩</translation>
    </message>
    <message>
        <source>The same glazes inside a border of bare paper.</source>
        <translation>同じ塗りを余白の内側に描きます。</translation>
    </message>
    <message>
        <source>Luminous</source>
        <translation>輝き</translation>
    </message>
    <message>
        <source>Coloured shadows and soft shading, thinning out towards the edges.</source>
        <translation>色のある影と柔らかな陰影が、端に向かって薄れます。</translation>
    </message>
    <message>
        <source>Wet in wet</source>
        <translation>ウェット・イン・ウェット</translation>
    </message>
    <message>
        <source>Colours run and bloom on a soaked sheet.</source>
        <translation>濡らした紙の上で色がにじみ、広がります。</translation>
    </message>
    <message>
        <source>Rough paper</source>
        <translation>荒目の紙</translation>
    </message>
    <message>
        <source>A drier brush on a coarse sheet, which sparkles through.</source>
        <translation>荒い紙に乾き気味の筆で描き、紙の白がきらめきます。</translation>
    </message>
    <message>
        <source>Matte gouache</source>
        <translation>マットなガッシュ</translation>
    </message>
    <message>
        <source>Opaque, chalky paint on paper. Best after brush strokes.</source>
        <translation>紙の上の不透明で粉っぽい絵の具です。筆の後に使うのが最適です。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>キャンバス</translation>
    </message>
    <message>
        <source>The weave of a canvas shows through the paint.</source>
        <translation>絵の具からキャンバスの織り目が透けます。</translation>
    </message>
    <message>
        <source>Clear glazes and coloured shadows that thin out into bare paper.</source>
        <translation>澄んだ塗りと色のある影が、紙の白へと薄れます。</translation>
    </message>
    <message>
        <source>A loose, pale sketch on soaked paper, where colours run and bloom.</source>
        <translation>濡らした紙に色がにじみ広がる、淡く自由なスケッチです。</translation>
    </message>
    <message>
        <source>Storybook</source>
        <translation>絵本</translation>
    </message>
    <message>
        <source>Rounded shapes with brushed outlines, glazed on cream paper.</source>
        <translation>筆の輪郭を持つ丸い形を、クリーム色の紙に塗り重ねます。</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>ペン</translation>
    </message>
    <message>
        <source>Tapered lines that swell where they matter.</source>
        <translation>大事な所で太くなる、入り抜きのある線。</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>ブラシ</translation>
    </message>
    <message>
        <source>Few, broad strokes and solid blacks.</source>
        <translation>少ない太い筆致とベタ。</translation>
    </message>
    <message>
        <source>Fine liner</source>
        <translation>ミリペン</translation>
    </message>
    <message>
        <source>Many thin lines.</source>
        <translation>たくさんの細い線。</translation>
    </message>
    <message>
        <source>Contours</source>
        <translation>輪郭</translation>
    </message>
    <message>
        <source>Only the main outlines.</source>
        <translation>主な輪郭線だけ。</translation>
    </message>
    <message>
        <source>Colouring page</source>
        <translation>塗り絵</translation>
    </message>
    <message>
        <source>Even lines around closed fields.</source>
        <translation>閉じた面を囲む均一な線。</translation>
    </message>
    <message>
        <source>Engraving</source>
        <translation>銅版画</translation>
    </message>
    <message>
        <source>Hatching that follows the forms, and solid blacks.</source>
        <translation>形に沿ったハッチングとベタ。</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>風景</translation>
    </message>
    <message>
        <source>Small marks for leaves and rubble, and hatching up into the lighter tones.</source>
        <translation>葉やがれきを表す小さな筆跡と、明るい調子まで及ぶハッチング。</translation>
    </message>
    <message>
        <source>Pen and wash</source>
        <translation>ペン淡彩</translation>
    </message>
    <message>
        <source>A fine sepia pen over pale watercolour.</source>
        <translation>淡い水彩の上に細いセピアのペン。</translation>
    </message>
    <message>
        <source>Flat colour under bold outlines and solid blacks.</source>
        <translation>平塗りの色の上に、太い輪郭線とベタ。</translation>
    </message>
    <message>
        <source>Black on white, with hatching that follows the forms.</source>
        <translation>白地に黒で、形に沿ったハッチング。</translation>
    </message>
    <message>
        <source>Even lines around closed fields, to print and colour in.</source>
        <translation>印刷して色を塗れる、閉じた面を囲む均一な線。</translation>
    </message>
    <message>
        <source>Inked paint</source>
        <translation>ペン入れした絵</translation>
    </message>
    <message>
        <source>Flowing paint under tapered lines.</source>
        <translation>流れるような絵の具の上に、入り抜きのある線。</translation>
    </message>
    <message>
        <source>Inked poster</source>
        <translation>ペン入れしたポスター</translation>
    </message>
    <message>
        <source>Pale, flat patches under a firm line.</source>
        <translation>淡い平らな色面の上に、しっかりした線。</translation>
    </message>
    <message>
        <source>Sunlit</source>
        <translation>陽だまり</translation>
    </message>
    <message>
        <source>Warm lights and cool shadows.</source>
        <translation>暖かい光と冷たい影。</translation>
    </message>
    <message>
        <source>Zorn</source>
        <translation>ゾーン</translation>
    </message>
    <message>
        <source>Mixed from white, ochre, vermilion and black.</source>
        <translation>白、黄土、朱、黒で混色します。</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>セピア</translation>
    </message>
    <message>
        <source>Brown on cream paper.</source>
        <translation>クリーム色の紙に茶色。</translation>
    </message>
    <message>
        <source>Five flat inks.</source>
        <translation>5 色のベタのインク。</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>ニュートラル</translation>
    </message>
    <message>
        <source>Changes nothing.</source>
        <translation>何も変えません。</translation>
    </message>
</context>
<context>
    <name>Presets</name>
    <message>
        <source>%1 has no preset &quot;%2&quot;; it has %3.</source>
        <translation>%1 にプリセット「%2」はありません。使えるのは %3 です。</translation>
    </message>
    <message>
        <source>There is no look &quot;%1&quot;; choose from %2.</source>
        <translation>ルック「%1」はありません。%2 から選んでください。</translation>
    </message>
    <message>
        <source>A preset needs a name.</source>
        <translation>プリセットには名前が必要です。</translation>
    </message>
    <message>
        <source>Cannot make the folder %1 for presets.</source>
        <translation>プリセット用のフォルダー %1 を作成できません。</translation>
    </message>
    <message>
        <source>Cannot delete %1: %2.</source>
        <translation>%1 を削除できません: %2。</translation>
    </message>
</context>
<context>
    <name>Project</name>
    <message>
        <source>Original</source>
        <translation>元画像</translation>
    </message>
    <message>
        <source>Cannot read %1: a project cannot be larger than %2 GB.</source>
        <translation>%1 を読み込めません: プロジェクトのサイズは最大 %2 GB です。</translation>
    </message>
    <message>
        <source>It is a zip file, but holds no project.</source>
        <translation>ZIP ファイルですが、プロジェクトが含まれていません。</translation>
    </message>
    <message>
        <source>%1 must name a part, not %2.</source>
        <translation>%1 には %2 ではなく、内部ファイルの名前を指定してください。</translation>
    </message>
    <message>
        <source>The mask %1 does not have the size of the picture.</source>
        <translation>マスク %1 のサイズが画像と異なります。</translation>
    </message>
    <message>
        <source>There are two key frames at frame %1.</source>
        <translation>フレーム %1 にキーフレームが 2 つあります。</translation>
    </message>
    <message>
        <source>Cannot read the project %1: %2</source>
        <translation>プロジェクト %1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>There are two masks named %1.</source>
        <translation>%1 という名前のマスクが 2 つあります。</translation>
    </message>
    <message>
        <source>A key frame paints %1, which is no mask.</source>
        <translation>キーフレームが %1 を塗っていますが、そのマスクはありません。</translation>
    </message>
    <message>
        <source>Look %1 has the id or the origin of another.</source>
        <translation>ルック %1 の ID または由来が他のルックと重複しています。</translation>
    </message>
    <message>
        <source>Its current look, %1, is missing.</source>
        <translation>現在のルック %1 がありません。</translation>
    </message>
    <message>
        <source>Its parts take more than %1 GB of memory.</source>
        <translation>構成要素に %1 GB を超えるメモリが必要です。</translation>
    </message>
    <message>
        <source>Cannot write the project %1: %2</source>
        <translation>プロジェクト %1 を書き込めません: %2</translation>
    </message>
    <message>
        <source>The clip %1 is now %2 x %3 pixels, but its masks were painted for %4 x %5. Put a clip of that shape back.</source>
        <translation>クリップ %1 は現在 %2 x %3 ピクセルですが、マスクは %4 x %5 用に塗られています。同じ縦横比のクリップに戻してください。</translation>
    </message>
    <message>
        <source>A project can have at most %1 pinned looks; delete some first.</source>
        <translation>ピン留めできるルックは最大 %1 個です。先にいくつか削除してください。</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Name:</source>
        <translation>名前:</translation>
    </message>
</context>
<context>
    <name>Recipe</name>
    <message>
        <source>The picture in %1 is not valid Base64.</source>
        <translation>%1 の画像は正しい Base64 ではありません。</translation>
    </message>
    <message>
        <source>A recipe with its pictures cannot be larger than %1 MB.</source>
        <translation>レシピのサイズは、画像を含めて最大 %1 MB です。</translation>
    </message>
    <message>
        <source>Cannot read the recipe %1: %2</source>
        <translation>レシピ %1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>There are two holds at step %1.</source>
        <translation>ステップ %1 に固定が 2 つあります。</translation>
    </message>
</context>
<context>
    <name>Regions</name>
    <message>
        <source>Ragged</source>
        <translation>不規則</translation>
    </message>
    <message>
        <source>Polygons</source>
        <translation>多角形</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>丸形</translation>
    </message>
    <message>
        <source>Overlapping</source>
        <translation>重ねる</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>並べる</translation>
    </message>
    <message>
        <source>From the photo</source>
        <translation>写真から</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>白黒</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>Region size</source>
        <translation>領域のサイズ</translation>
    </message>
    <message>
        <source>The most that one region may cover.</source>
        <translation>1 つの領域が覆える最大の面積です。</translation>
    </message>
    <message>
        <source>Colour range</source>
        <translation>色の許容範囲</translation>
    </message>
    <message>
        <source>How far the colours in a region may stray from the one it started on.</source>
        <translation>領域内の色が、開始点の色から離れてよい範囲です。</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>形</translation>
    </message>
    <message>
        <source>Keeps the ragged borders of the regions, or redraws them as polygons or rounded dabs.</source>
        <translation>領域の不規則な境界を残すか、多角形や丸いタッチに描き直します。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Paints each region in its commonest colour, in black or white, or from a palette.</source>
        <translation>各領域を、最も多い色、白か黒、またはパレットの色で塗ります。</translation>
    </message>
    <message>
        <source>Layering</source>
        <translation>重ね方</translation>
    </message>
    <message>
        <source>Draws whole regions over each other, or only the parts of them that show.</source>
        <translation>領域全体を重ねて描くか、見えている部分だけを描きます。</translation>
    </message>
    <message>
        <source>Angularity</source>
        <translation>角ばり</translation>
    </message>
    <message>
        <source>How far the side of a polygon may cut across the true border.</source>
        <translation>多角形の辺が本来の境界から外れてよい距離です。</translation>
    </message>
    <message>
        <source>Lobes</source>
        <translation>ふくらみの数</translation>
    </message>
    <message>
        <source>One gives ellipses, and more follow the true border more closely.</source>
        <translation>1 では楕円になり、多いほど本来の境界に近づきます。</translation>
    </message>
    <message>
        <source>Ground blur</source>
        <translation>下地のぼかし</translation>
    </message>
    <message>
        <source>Blurs the photo that shows between the shapes; at 0, ragged regions show there instead.</source>
        <translation>形の間に見える写真をぼかします。0 では代わりに不規則な領域が見えます。</translation>
    </message>
    <message>
        <source>Amount of black</source>
        <translation>黒の量</translation>
    </message>
    <message>
        <source>Regions darker than this turn black; 0 takes the average lightness of the photo.</source>
        <translation>これより暗い領域は黒になります。0 では写真の平均の明るさを使います。</translation>
    </message>
    <message>
        <source>Palette picture</source>
        <translation>パレット用画像</translation>
    </message>
    <message>
        <source>Takes the palette from this picture instead of the photo.</source>
        <translation>写真の代わりに、この画像からパレットを作ります。</translation>
    </message>
    <message>
        <source>Palette colours</source>
        <translation>パレットの色数</translation>
    </message>
    <message>
        <source>How many colours the palette has.</source>
        <translation>パレットに含まれる色の数です。</translation>
    </message>
    <message>
        <source>Palette variation</source>
        <translation>パレットの変化</translation>
    </message>
    <message>
        <source>Each number picks a slightly different palette from the same picture.</source>
        <translation>数値ごとに、同じ画像から少しずつ異なるパレットを選びます。</translation>
    </message>
    <message>
        <source>Outlines</source>
        <translation>輪郭線</translation>
    </message>
    <message>
        <source>Draws a white line along every border.</source>
        <translation>すべての境界に白い線を描きます。</translation>
    </message>
    <message>
        <source>Smallest piece</source>
        <translation>最小の断片</translation>
    </message>
    <message>
        <source>Pieces smaller than this give way to their neighbours.</source>
        <translation>これより小さい断片は、隣の領域に吸収されます。</translation>
    </message>
    <message>
        <source>Smallest accent</source>
        <translation>最小のアクセント</translation>
    </message>
    <message>
        <source>How large a light or dark accent must be to start a region of its own.</source>
        <translation>明るい、または暗いアクセントが独立した領域になるために必要な大きさです。</translation>
    </message>
    <message>
        <source>Accent width</source>
        <translation>アクセントの幅</translation>
    </message>
    <message>
        <source>The width of the surroundings that an accent must stand out from.</source>
        <translation>アクセントかどうかを見分けるときに比べる、周囲の幅です。</translation>
    </message>
    <message>
        <source>Accent contrast</source>
        <translation>アクセントのコントラスト</translation>
    </message>
    <message>
        <source>How much lighter or darker than its surroundings an accent must be.</source>
        <translation>アクセントとみなすのに必要な、周囲との明るさの差です。</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>広がり</translation>
    </message>
    <message>
        <source>How much rougher a region may get than it was where it started.</source>
        <translation>領域が開始点よりどれだけ粗くなってよいかを決めます。</translation>
    </message>
    <message>
        <source>Cross thin lines</source>
        <translation>細い線を越える</translation>
    </message>
    <message>
        <source>Higher values let a region run on across thin lines of another colour.</source>
        <translation>値が大きいほど、領域が別の色の細い線を越えて広がります。</translation>
    </message>
    <message>
        <source>Fill smooth areas</source>
        <translation>平坦な部分も分割</translation>
    </message>
    <message>
        <source>Breaks areas that have no detail into regions too.</source>
        <translation>ディテールのない部分も領域に分けます。</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>テクスチャ</translation>
    </message>
    <message>
        <source>How strongly a texture shapes the regions of smooth areas.</source>
        <translation>テクスチャが平坦な部分の領域の形に与える影響の強さです。</translation>
    </message>
    <message>
        <source>Texture picture</source>
        <translation>テクスチャ画像</translation>
    </message>
    <message>
        <source>Shapes the regions of smooth areas after this picture instead of at random.</source>
        <translation>平坦な部分の領域を、ランダムではなくこの画像に沿った形にします。</translation>
    </message>
    <message>
        <source>Region size under Detail</source>
        <translation>ディテール部の領域サイズ</translation>
    </message>
    <message>
        <source>Colour range under Detail</source>
        <translation>ディテール部の色の許容範囲</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>領域</translation>
    </message>
    <message>
        <source>Flat patches with ragged borders, cut paper, dabs and woodcuts, which can be exported as vector art.</source>
        <translation>縁の不規則な平らな色面、切り絵、点描、木版画。ベクター画像として書き出せます。</translation>
    </message>
    <message>
        <source>The region size where Detail is painted in full.</source>
        <translation>ディテールを完全に塗った所の領域の大きさです。</translation>
    </message>
    <message>
        <source>The colour range where Detail is painted in full.</source>
        <translation>ディテールを完全に塗った所の色の範囲です。</translation>
    </message>
    <message>
        <source>Smallest accent under Detail</source>
        <translation>ディテール部の最小のアクセント</translation>
    </message>
    <message>
        <source>The smallest accent where Detail is painted in full.</source>
        <translation>ディテールを完全に塗った所での最小のアクセントです。</translation>
    </message>
    <message>
        <source>Inks</source>
        <translation>インク</translation>
    </message>
    <message>
        <source>Your own inks, in place of a palette from the picture.</source>
        <translation>絵から取るパレットの代わりに使う自分のインクです。</translation>
    </message>
    <message>
        <source>Inks stand for</source>
        <translation>インクが表す色</translation>
    </message>
    <message>
        <source>For each ink, the colour of the picture that it prints; its own by default.</source>
        <translation>各インクが刷る絵の中の色です。既定ではインク自身の色です。</translation>
    </message>
    <message>
        <source>Find the other inks</source>
        <translation>残りのインクを探す</translation>
    </message>
    <message>
        <source>Keeps your inks, and fills the rest of the palette from the picture.</source>
        <translation>自分のインクを残し、パレットの残りを絵から埋めます。</translation>
    </message>
</context>
<context>
    <name>Replacing</name>
    <message>
        <source>Replace %1?</source>
        <translation>%1 を置き換えますか?</translation>
    </message>
    <message>
        <source>Replace %1 files?</source>
        <translation>%1 個のファイルを置き換えますか？</translation>
    </message>
    <message>
        <source>A file of this name is there already.</source>
        <translation>同じ名前のファイルが既に存在します。</translation>
    </message>
    <message>
        <source>They are there already, from %1 to %2.</source>
        <translation>%1 から %2 までがすでにあります。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換え</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>Flowers</source>
        <translation>花</translation>
    </message>
    <message>
        <source>Astronaut</source>
        <translation>宇宙飛行士</translation>
    </message>
    <message>
        <source>Cat</source>
        <translation>猫</translation>
    </message>
    <message>
        <source>Coffee</source>
        <translation>コーヒー</translation>
    </message>
</context>
<context>
    <name>Sheet</name>
    <message>
        <source>A sheet needs at least one look.</source>
        <translation>シートには 1 つ以上のルックが必要です。</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>%1 has no timeline; choose another stage.</source>
        <translation>%1 にはタイムラインがありません。別のステージを選んでください。</translation>
    </message>
</context>
<context>
    <name>ShortcutsDialog</name>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Choose a command to change its keys</source>
        <translation>キーを変更するコマンドを選びます</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>キー(&amp;K):</translation>
    </message>
    <message>
        <source>Press the new keys</source>
        <translation>新しいキーを押してください</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>消去</translation>
    </message>
    <message>
        <source>Leave this command without keys</source>
        <translation>このコマンドのキー割り当てをなくします</translation>
    </message>
    <message>
        <source>Pan with Space or the middle button, and zoom with the wheel. With a brush, Shift+click draws a straight line and Shift+drag changes the size.</source>
        <translation>スペースキーか中ボタンで表示を移動し、ホイールでズームします。ブラシでは、Shift+クリックで直線を引き、Shift+ドラッグでサイズを変えます。</translation>
    </message>
</context>
<context>
    <name>SimplePanel</name>
    <message>
        <source>More Looks</source>
        <translation>ほかのルック</translation>
    </message>
    <message>
        <source>Choose a look from thumbnails of your photo</source>
        <translation>写真のサムネイルからルックを選びます</translation>
    </message>
    <message>
        <source>Paint over what should be finer</source>
        <translation>細かくしたい部分を塗ります</translation>
    </message>
    <message>
        <source>How wide the brush is</source>
        <translation>ブラシの幅</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
</context>
<context>
    <name>Svg</name>
    <message>
        <source>Only regions and ink can be exported as SVG; make one the last stage.</source>
        <translation>SVG に書き出せるのは領域とインクだけです。どちらかを最後のステージにしてください。</translation>
    </message>
</context>
<context>
    <name>TimelinePanel</name>
    <message>
        <source>Drag from the photo on the left to the most abstract on the right</source>
        <translation>左端の写真から右端の最も抽象的な状態までドラッグします</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>/s</source>
        <translation>/秒</translation>
    </message>
    <message>
        <source>Steps played each second</source>
        <translation>1 秒あたりに再生するステップ数</translation>
    </message>
    <message>
        <source>Pace</source>
        <translation>速度</translation>
    </message>
</context>
<context>
    <name>ToolOptions</name>
    <message>
        <source>The mask that this tool paints</source>
        <translation>このツールで塗るマスク</translation>
    </message>
    <message>
        <source>Mask to paint</source>
        <translation>塗るマスク</translation>
    </message>
    <message>
        <source>The width of the brush, in pixels of the photo</source>
        <translation>ブラシの幅 (写真のピクセル単位)</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>How sharp the edge of the brush is</source>
        <translation>ブラシの縁の鋭さ</translation>
    </message>
    <message>
        <source>Hardness</source>
        <translation>硬さ</translation>
    </message>
    <message>
        <source>How much paint one stroke lays down</source>
        <translation>1 回のストロークで塗る量</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Follow edges</source>
        <translation>エッジに沿う</translation>
    </message>
    <message>
        <source>Keep the paint inside the object under the centre of the brush</source>
        <translation>ブラシの中心にある物体からはみ出さないように塗ります</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>ペン</translation>
    </message>
    <message>
        <source>Pressure and stabilising</source>
        <translation>筆圧と手ぶれ補正</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>オーバーレイ</translation>
    </message>
    <message>
        <source>Keep the masks in view between strokes</source>
        <translation>塗っていない間もマスクを表示します</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 は「%3」ではなく、%2 のいずれかにしてください。</translation>
    </message>
    <message>
        <source>%1 must be 0 or 1, not &quot;%2&quot;.</source>
        <translation>%1 は「%2」ではなく、0 か 1 にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a picture, not &quot;%2&quot;.</source>
        <translation>%1 は「%2」ではなく、画像にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 は「%4」ではなく、%2 から %3 までの整数にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 は「%4」ではなく、%2 から %3 までの数値にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a colour such as #c8402a, not &quot;%2&quot;.</source>
        <translation>%1 は「%2」ではなく、#c8402a のような色にしてください。</translation>
    </message>
    <message>
        <source>%1 must be up to %2 colours such as #c8402a,#1b1f3b, not &quot;%3&quot;.</source>
        <translation>%1 は「%3」ではなく、#c8402a,#1b1f3b のような %2 色以内の色にしてください。</translation>
    </message>
    <message>
        <source>%1 must be a .cube file, not &quot;%2&quot;.</source>
        <translation>%1 には .cube ファイルが必要です。「%2」は使えません。</translation>
    </message>
</context>
<context>
    <name>Video</name>
    <message>
        <source>Cannot read %1: it is damaged from frame %2 on.</source>
        <translation>%1 を読み込めません: フレーム %2 以降が破損しています。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not an ordinary file.</source>
        <translation>%1 を読み込めません: 通常のファイルではありません。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is damaged, cut short or not a video.</source>
        <translation>%1 を読み込めません: 破損しているか、途中で切れているか、動画ではありません。</translation>
    </message>
    <message>
        <source>Cannot read %1: it has no moving picture.</source>
        <translation>%1 を読み込めません: 映像が含まれていません。</translation>
    </message>
    <message>
        <source>Cannot read %1: it has no whole frame.</source>
        <translation>%1 を読み込めません: 完全なフレームがありません。</translation>
    </message>
    <message>
        <source>Cannot read %1: its picture is coded as &quot;%2&quot;, which cannot be decoded.</source>
        <translation>%1 を読み込めません: 映像のコーデック「%2」はデコードできません。</translation>
    </message>
    <message>
        <source>Cannot read %1: its pixel format, %2, is not supported.</source>
        <translation>%1 を読み込めません: ピクセル形式 %2 には対応していません。</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short, so some frames are missing or flawed.</source>
        <translation>%1 は破損しているか途中で切れているため、一部のフレームが欠けたり乱れたりしています。</translation>
    </message>
    <message>
        <source>Cannot write %1: a video is at most %2 pixels wide and high.</source>
        <translation>%1 に書き込めません: 動画の幅と高さは最大 %2 ピクセルです。</translation>
    </message>
    <message>
        <source>Cannot write %1: the installed FFmpeg lacks the encoder %2.</source>
        <translation>%1 に書き込めません: インストールされている FFmpeg にエンコーダー %2 がありません。</translation>
    </message>
    <message>
        <source>A sound track of %1 cannot be decoded, and is left out.</source>
        <translation>%1 の音声トラックの 1 つはデコードできないため、省かれます。</translation>
    </message>
    <message>
        <source>The %2 channels of a sound track of %1 are mixed down to stereo; an .mkv file would keep them.</source>
        <translation>%1 の音声トラックの %2 チャンネルはステレオにダウンミックスされます。.mkv ファイルならそのまま残せます。</translation>
    </message>
    <message>
        <source>The frame rate must be from %1 to %2.</source>
        <translation>フレームレートは %1 から %2 までにしてください。</translation>
    </message>
    <message>
        <source>Cannot read %1: no file has such a name.</source>
        <translation>%1 を読み込めません: この名前に一致するファイルがありません。</translation>
    </message>
    <message>
        <source>The sequence has a gap at %1, and goes on with the next picture.</source>
        <translation>連番の %1 が欠けているため、次の画像から続けます。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is not %2 by %3 pixels, as the first frame is.</source>
        <translation>%1 を読み込めません: 最初のフレームと同じ %2 x %3 ピクセルではありません。</translation>
    </message>
    <message>
        <source>%1 has the frames 0 to %2, so %3 to %4 is out of range.</source>
        <translation>%1 のフレームは 0 から %2 までのため、%3 から %4 は範囲外です。</translation>
    </message>
    <message>
        <source>%1 does not name numbered pictures, as frame_%04d.png does.</source>
        <translation>%1 は frame_%04d.png のような連番画像の名前ではありません。</translation>
    </message>
    <message>
        <source>Cannot join the frames: %1 is missing.</source>
        <translation>フレームを結合できません: %1 がありません。</translation>
    </message>
    <message>
        <source>Cannot join the frames: %1 has another size than the first.</source>
        <translation>フレームを結合できません: %1 のサイズが最初のフレームと異なります。</translation>
    </message>
    <message>
        <source>%1 has 16 bits and the first frame has 8, so the clip counts as 8-bit.</source>
        <translation>%1 は 16 ビットですが、最初のフレームが 8 ビットのため、クリップは 8 ビットとして扱われます。</translation>
    </message>
    <message>
        <source>A GIF shows at most 50 frames a second, so %1 leaves some out.</source>
        <translation>GIF は毎秒 50 フレームまでのため、%1 では一部が省かれます。</translation>
    </message>
    <message>
        <source>Cannot read %1: its kind (%2) is not supported as a clip; convert it to MP4.</source>
        <translation>%1 を読み込めません。この種類（%2）はクリップとして対応していません。MP4 に変換してください。</translation>
    </message>
    <message>
        <source>%1 changes its shape, so some frames are fitted into that of the first, with bars beside them.</source>
        <translation>%1 は途中で縦横比が変わるため、一部のフレームは帯を付けて最初のフレームの形に収めます。</translation>
    </message>
    <message>
        <source>%1 is interlaced in a way that Gouache cannot undo; deinterlace it first.</source>
        <translation>%1 は Gouache が解除できない方式のインターレースです。先にインターレースを解除してください。</translation>
    </message>
    <message>
        <source>%1 has transparency and the first frame has none, so a video file keeps it only with --keep-alpha.</source>
        <translation>%1 には透明部分がありますが最初のフレームにはないため、動画ファイルでは --keep-alpha を付けた場合だけ保持されます。</translation>
    </message>
    <message>
        <source>Cannot join frames into %1: use .mp4, .webm, .mkv or .gif.</source>
        <translation>フレームを %1 に結合できません。.mp4、.webm、.mkv、.gif のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>Cannot write a clip to %1: use .mp4, .webm, .mkv, .gif or numbered pictures such as frame_%04d.png.</source>
        <translation>クリップを %1 に書き込めません。.mp4、.webm、.mkv、.gif、または frame_%04d.png のような連番画像を使ってください。</translation>
    </message>
    <message>
        <source>%1 cannot keep transparency; use .webm, .mkv, .gif or numbered PNGs.</source>
        <translation>%1 は透明部分を保持できません。.webm、.mkv、.gif、または連番 PNG を使ってください。</translation>
    </message>
</context>
<context>
    <name>WelcomePage</name>
    <message>
        <source>Open a Photo…</source>
        <translation>写真を開く…</translation>
    </message>
    <message>
        <source>Open a photo, a clip or a project</source>
        <translation>写真、クリップ、プロジェクトを開きます</translation>
    </message>
    <message>
        <source>or drop one here, or paste it</source>
        <translation>またはここにドロップするか、貼り付けてください</translation>
    </message>
    <message>
        <source>Try a sample</source>
        <translation>サンプルを試す</translation>
    </message>
    <message>
        <source>Open a sample photo</source>
        <translation>サンプル写真を開きます</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Open a file again</source>
        <translation>ファイルをもう一度開きます</translation>
    </message>
    <message>
        <source>Turn a photograph into a painting.</source>
        <translation>写真を絵に変えましょう。</translation>
    </message>
</context>
<context>
    <name>gouache::AreaBox</name>
    <message>
        <source>Area</source>
        <translation>エリア</translation>
    </message>
    <message>
        <source>Where this stage shows. The subject, faces and eyes are found for you; a new area is yours to paint.</source>
        <translation>このステージを表示する所です。被写体、顔、目は自動で見つかります。新しいエリアは自分で塗ります。</translation>
    </message>
    <message>
        <source>New area…</source>
        <translation>新しいエリア…</translation>
    </message>
</context>
<context>
    <name>gouache::BatchDialog</name>
    <message>
        <source>Add Pictures</source>
        <translation>画像を追加</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Add Folder</source>
        <translation>フォルダーを追加</translation>
    </message>
    <message>
        <source>Output Folder</source>
        <translation>出力フォルダー</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>処理中…</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止しました</translation>
    </message>
    <message>
        <source>Picture %1 of %2</source>
        <translation>画像 %1 / %2</translation>
    </message>
    <message>
        <source>Already done</source>
        <translation>処理済み</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Done. %1</source>
        <translation>完了。%1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Done: %1 of %2. Failed: %3.</source>
        <translation>完了: %1 / %2、失敗: %3。</translation>
    </message>
</context>
<context>
    <name>gouache::BrushTool</name>
    <message>
        <source>Erase</source>
        <translation>消しゴム</translation>
    </message>
    <message>
        <source>Brush Stroke</source>
        <translation>ブラシストローク</translation>
    </message>
</context>
<context>
    <name>gouache::ClipPanel</name>
    <message>
        <source>Remove Key Frame</source>
        <translation>キーフレームを削除</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %L3 s</source>
        <translation>フレーム %1 / %2（%L3 秒）</translation>
    </message>
</context>
<context>
    <name>gouache::ClipPlayer</name>
    <message>
        <source>Tracking masks</source>
        <translation>マスクを追跡中</translation>
    </message>
    <message>
        <source>Playing, steadied</source>
        <translation>再生中 (安定化済み)</translation>
    </message>
    <message>
        <source>Steadying %1%</source>
        <translation>安定化中 %1%</translation>
    </message>
</context>
<context>
    <name>gouache::ColorList</name>
    <message>
        <source>Add a colour</source>
        <translation>色を追加</translation>
    </message>
    <message>
        <source>Colour %1</source>
        <translation>色 %1</translation>
    </message>
    <message>
        <source>Click to change this colour, or right-click to remove it</source>
        <translation>クリックで色を変更、右クリックで削除します</translation>
    </message>
</context>
<context>
    <name>gouache::CropOptions</name>
    <message>
        <source>Shape</source>
        <translation>形</translation>
    </message>
    <message>
        <source>The shape of the sheet, with its margin</source>
        <translation>余白を含めた用紙の形</translation>
    </message>
    <message>
        <source>Free shape</source>
        <translation>自由な形</translation>
    </message>
    <message>
        <source>A4, A3 and all A sizes</source>
        <translation>A4、A3 などの A 判</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>レター</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>正方形</translation>
    </message>
    <message>
        <source>Swap Sides</source>
        <translation>縦横を入れ替え</translation>
    </message>
    <message>
        <source>From landscape to portrait, or back</source>
        <translation>横長と縦長を切り替えます</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Turns the picture clockwise</source>
        <translation>絵を時計回りに回します</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>余白</translation>
    </message>
    <message>
        <source>Bare paper on each side, as a share of the long edge</source>
        <translation>各辺の余白 (長辺に対する割合)</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>リセット</translation>
    </message>
    <message>
        <source>Show the whole photo again</source>
        <translation>写真全体の表示に戻します</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Keep this frame, and go back to the brush</source>
        <translation>この枠を確定して、ブラシに戻ります</translation>
    </message>
</context>
<context>
    <name>gouache::CropTool</name>
    <message>
        <source>Crop</source>
        <translation>切り抜き</translation>
    </message>
    <message>
        <source>Reset the Frame</source>
        <translation>切り抜きをリセット</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>傾き</translation>
    </message>
</context>
<context>
    <name>gouache::Editor</name>
    <message>
        <source>The screen profile is not used. %1</source>
        <translation>モニタープロファイルは使われません。%1</translation>
    </message>
</context>
<context>
    <name>gouache::ErrandControls</name>
    <message>
        <source>Sending the painting back</source>
        <translation>絵を送り返しています</translation>
    </message>
    <message>
        <source>Close without sending the painting back?</source>
        <translation>絵を送り返さずに閉じますか？</translation>
    </message>
    <message>
        <source>Your changes in Gouache will be lost.</source>
        <translation>Gouache での変更は失われます。</translation>
    </message>
    <message>
        <source>Keep Painting</source>
        <translation>描き続ける</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
</context>
<context>
    <name>gouache::ExportDialog</name>
    <message>
        <source>PNG picture</source>
        <translation>PNG 画像</translation>
    </message>
    <message>
        <source>JPEG picture</source>
        <translation>JPEG 画像</translation>
    </message>
    <message>
        <source>TIFF picture</source>
        <translation>TIFF 画像</translation>
    </message>
    <message>
        <source>WebP picture</source>
        <translation>WebP 画像</translation>
    </message>
    <message>
        <source>OpenRaster layers, for Krita and GIMP</source>
        <translation>OpenRaster レイヤー (Krita、GIMP 用)</translation>
    </message>
    <message>
        <source>H.264 clip (MP4)</source>
        <translation>H.264 クリップ (MP4)</translation>
    </message>
    <message>
        <source>VP9 clip (WebM)</source>
        <translation>VP9 クリップ (WebM)</translation>
    </message>
    <message>
        <source>Lossless clip (MKV)</source>
        <translation>ロスレスクリップ (MKV)</translation>
    </message>
    <message>
        <source>Every frame as a numbered PNG</source>
        <translation>全フレームを連番 PNG に</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>書き出し</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 ピクセル</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>フォルダー %1 がありません。</translation>
    </message>
    <message>
        <source>%1, or %L2 × %L3 cm on paper</source>
        <translation>%1、紙の上では %L2 × %L3 cm</translation>
    </message>
    <message>
        <source>SVG drawing, for Regions and Ink</source>
        <translation>SVG 図（領域とインク用）</translation>
    </message>
    <message>
        <source>JPEG XL picture</source>
        <translation>JPEG XL 画像</translation>
    </message>
    <message>
        <source>AVIF picture</source>
        <translation>AVIF 画像</translation>
    </message>
    <message>
        <source>PDF page, for print</source>
        <translation>PDF ページ（印刷用）</translation>
    </message>
    <message>
        <source>Animated GIF</source>
        <translation>アニメーション GIF</translation>
    </message>
    <message>
        <source>GIF picture</source>
        <translation>GIF 画像</translation>
    </message>
    <message>
        <source>Only a look whose last stage is Regions or Ink has shapes to draw.</source>
        <translation>描ける図形があるのは、最後のステージが領域またはインクのルックだけです。</translation>
    </message>
    <message>
        <source>%1; about %2</source>
        <translation>%1、約 %2</translation>
    </message>
    <message>
        <source>The marks may flicker. To hold them still, tick Steady under the canvas.</source>
        <translation>筆跡がちらつくことがあります。抑えるには、キャンバスの下の「安定化」をオンにしてください。</translation>
    </message>
    <message>
        <source>%1, frames %2 to %3, %L4 seconds</source>
        <translation>%1、フレーム %2〜%3、%L4 秒</translation>
    </message>
</context>
<context>
    <name>gouache::ExportPreview</name>
    <message>
        <source>The export at 100%</source>
        <translation>書き出しの 100% 表示</translation>
    </message>
    <message>
        <source>The export&apos;s own pixels. Drag to look around.</source>
        <translation>書き出しそのもののピクセルです。ドラッグで移動できます。</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>描画中…</translation>
    </message>
</context>
<context>
    <name>gouache::GeodesicHandles</name>
    <message>
        <source>Move Handle</source>
        <translation>ハンドルを移動</translation>
    </message>
</context>
<context>
    <name>gouache::InkSwatches</name>
    <message>
        <source>Inks</source>
        <translation>インク</translation>
    </message>
    <message>
        <source>Take all inks from a palette or a picture</source>
        <translation>すべてのインクをパレットや画像から取ります</translation>
    </message>
    <message>
        <source>Unlock All</source>
        <translation>すべてロック解除</translation>
    </message>
    <message>
        <source>Choose Inks</source>
        <translation>インクを選択</translation>
    </message>
    <message>
        <source>Ink %1</source>
        <translation>インク %1</translation>
    </message>
    <message>
        <source>#%1. Click to change or lock this ink, or to give it an area.</source>
        <translation>#%1。クリックすると、このインクの変更、ロック、エリアの割り当てができます。</translation>
    </message>
    <message>
        <source>Change Colour…</source>
        <translation>色を変更…</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>ロック解除</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>ロック</translation>
    </message>
    <message>
        <source>Unlock Ink</source>
        <translation>インクのロックを解除</translation>
    </message>
    <message>
        <source>Lock Ink</source>
        <translation>インクをロック</translation>
    </message>
    <message>
        <source>Paint Where It Goes</source>
        <translation>刷る場所を塗る</translation>
    </message>
    <message>
        <source>Give It To</source>
        <translation>割り当て先</translation>
    </message>
    <message>
        <source>Change Ink</source>
        <translation>インクを変更</translation>
    </message>
    <message>
        <source>Give an Ink an Area</source>
        <translation>インクにエリアを割り当て</translation>
    </message>
    <message>
        <source>Finding areas</source>
        <translation>エリアを検出中</translation>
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
        <translation>手法を切り替え</translation>
    </message>
    <message>
        <source>Remove Stage</source>
        <translation>ステージを削除</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>ステージを追加</translation>
    </message>
    <message>
        <source>Move Stage</source>
        <translation>ステージを移動</translation>
    </message>
</context>
<context>
    <name>gouache::LookStrip</name>
    <message>
        <source>Looks</source>
        <translation>ルック</translation>
    </message>
    <message>
        <source>Switch Look</source>
        <translation>ルックを切り替え</translation>
    </message>
    <message>
        <source>Move Look</source>
        <translation>ルックを移動</translation>
    </message>
    <message>
        <source>Your photo as finished paintings, under each method, and under the looks that you have pinned</source>
        <translation>完成した絵、各手法、ピン留めしたルックで見た写真です</translation>
    </message>
</context>
<context>
    <name>gouache::MainWindow</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>レイヤー</translation>
    </message>
</context>
<context>
    <name>gouache::MaskEditor</name>
    <message>
        <source>The mask was left as it was, since the picture changed meanwhile.</source>
        <translation>途中で画像が変わったため、マスクは変更しませんでした。</translation>
    </message>
</context>
<context>
    <name>gouache::MaskPanel</name>
    <message>
        <source>Strength</source>
        <translation>強さ</translation>
    </message>
    <message>
        <source>Show Mask</source>
        <translation>マスクを表示</translation>
    </message>
    <message>
        <source>Hide Mask</source>
        <translation>マスクを非表示</translation>
    </message>
    <message>
        <source>Mask strength</source>
        <translation>マスクの強さ</translation>
    </message>
    <message>
        <source>Weakens all of the chosen mask</source>
        <translation>選んだマスク全体を弱めます</translation>
    </message>
    <message>
        <source>Show %1</source>
        <translation>%1 を表示</translation>
    </message>
    <message>
        <source>Switch this mask on or off</source>
        <translation>このマスクのオンとオフを切り替えます</translation>
    </message>
</context>
<context>
    <name>gouache::NumberSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>%1 をリセット</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>%1 に戻します</translation>
    </message>
</context>
<context>
    <name>gouache::PaletteMenu</name>
    <message>
        <source>From This Photo</source>
        <translation>この写真から</translation>
    </message>
    <message>
        <source>From a Picture or Palette File…</source>
        <translation>画像またはパレットファイルから…</translation>
    </message>
    <message>
        <source>Take a Palette</source>
        <translation>パレットを取り込む</translation>
    </message>
    <message>
        <source>Pictures and palettes</source>
        <translation>画像とパレット</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>パレット</translation>
    </message>
</context>
<context>
    <name>gouache::Pane</name>
    <message>
        <source>Canvas</source>
        <translation>キャンバス</translation>
    </message>
    <message>
        <source>Look in this pane</source>
        <translation>このペインのルック</translation>
    </message>
    <message>
        <source>Choose what this pane shows</source>
        <translation>このペインに表示する内容を選びます</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>元画像</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>再生中</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>最終画質</translation>
    </message>
    <message>
        <source>Draft, refining %1%</source>
        <translation>ドラフト、仕上げ中 %1%</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>ドラフト</translation>
    </message>
    <message>
        <source>Draft, changing frame</source>
        <translation>下書き、フレームを切り替え中</translation>
    </message>
    <message>
        <source>Draft, finding areas</source>
        <translation>下書き、エリアを検出中</translation>
    </message>
    <message>
        <source>Exact, at the export&apos;s size</source>
        <translation>最終画質 (書き出しのサイズ)</translation>
    </message>
    <message>
        <source>Exact, but not at the export&apos;s size</source>
        <translation>最終画質 (書き出しのサイズではありません)</translation>
    </message>
</context>
<context>
    <name>gouache::PaneArea</name>
    <message>
        <source>Divider</source>
        <translation>仕切り</translation>
    </message>
    <message>
        <source>Drag to see more of either side</source>
        <translation>ドラッグして左右の表示範囲を変えます</translation>
    </message>
</context>
<context>
    <name>gouache::ParameterRow</name>
    <message>
        <source>Key: %1</source>
        <translation>キー名: %1</translation>
    </message>
    <message>
        <source>Key: %1. In the paper: %2</source>
        <translation>キー名: %1、論文での記号: %2</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source> px²</source>
        <translation> px²</translation>
    </message>
    <message>
        <source>Take the paints from a palette or a picture</source>
        <translation>絵の具をパレットや画像から取ります</translation>
    </message>
    <message>
        <source>No Limit</source>
        <translation>制限なし</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Look-up tables</source>
        <translation>ルックアップテーブル</translation>
    </message>
</context>
<context>
    <name>gouache::Playback</name>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
</context>
<context>
    <name>gouache::PreferencesDialog</name>
    <message>
        <source>Same as the system</source>
        <translation>システムと同じ</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (機械翻訳)</translation>
    </message>
    <message>
        <source>Screen Profile</source>
        <translation>モニタープロファイル</translation>
    </message>
    <message>
        <source>ICC profiles</source>
        <translation>ICC プロファイル</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>ファイル %1 がありません。</translation>
    </message>
</context>
<context>
    <name>gouache::PresetMenu</name>
    <message>
        <source>Click a preset to use it</source>
        <translation>プリセットをクリックして適用します</translation>
    </message>
    <message>
        <source>Your presets</source>
        <translation>マイプリセット</translation>
    </message>
    <message>
        <source>Right-click to delete this preset</source>
        <translation>右クリックでこのプリセットを削除します</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Delete the preset &quot;%1&quot;?</source>
        <translation>プリセット「%1」を削除しますか?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>この操作は元に戻せません。</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>残す</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Whole looks</source>
        <translation>ルック全体</translation>
    </message>
</context>
<context>
    <name>gouache::ProjectFiles</name>
    <message>
        <source>Gouache projects</source>
        <translation>Gouache プロジェクト</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>最近使ったファイルはありません</translation>
    </message>
    <message>
        <source>Pictures, clips and projects</source>
        <translation>画像、クリップ、プロジェクト</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>クリップボードに画像がありません。</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Find the Clip</source>
        <translation>クリップを探す</translation>
    </message>
    <message>
        <source>Clips</source>
        <translation>クリップ</translation>
    </message>
    <message>
        <source>The clip of this project has moved.</source>
        <translation>このプロジェクトのクリップは移動されています。</translation>
    </message>
    <message>
        <source>It was at %1.</source>
        <translation>以前の場所は %1 です。</translation>
    </message>
    <message>
        <source>Find It…</source>
        <translation>探す…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Save your work as a project?</source>
        <translation>作業をプロジェクトとして保存しますか?</translation>
    </message>
    <message>
        <source>Otherwise its masks and looks will be lost.</source>
        <translation>保存しないと、マスクとルックは失われます。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>A file is still being written.</source>
        <translation>ファイルをまだ書き込んでいます。</translation>
    </message>
    <message>
        <source>If you close now, it will not be made.</source>
        <translation>今閉じると、ファイルは作成されません。</translation>
    </message>
    <message>
        <source>Close When Done</source>
        <translation>完了後に閉じる</translation>
    </message>
    <message>
        <source>Close Now</source>
        <translation>今すぐ閉じる</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトを保存</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>保存中</translation>
    </message>
    <message>
        <source>untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>Pasted picture</source>
        <translation>貼り付けた画像</translation>
    </message>
    <message>
        <source>%1 has no frame number in its name.</source>
        <translation>%1 の名前にフレーム番号がありません。</translation>
    </message>
    <message>
        <source>Choose Any Frame</source>
        <translation>いずれかのフレームを選択</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>%1 has been changed since you opened it.</source>
        <translation>%1 は、開いた後に変更されています。</translation>
    </message>
    <message>
        <source>Another window or program has saved it. Replacing it loses those changes.</source>
        <translation>別のウィンドウまたはプログラムが保存しました。置き換えると、その変更は失われます。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換え</translation>
    </message>
</context>
<context>
    <name>gouache::Recovery</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>自動保存に失敗しました。%1</translation>
    </message>
    <message>
        <source>Gouache closed with unsaved work. Recover it?</source>
        <translation>Gouache は作業を保存せずに終了しました。復元しますか?</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1 (%2 時点)</translation>
    </message>
    <message>
        <source>A pasted picture</source>
        <translation>貼り付けた画像</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>復元</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後で</translation>
    </message>
</context>
<context>
    <name>gouache::Reel</name>
    <message>
        <source>Only frames %1 to %2 fit in the cache.</source>
        <translation>キャッシュに収まるのはフレーム %1〜%2 だけです。</translation>
    </message>
    <message>
        <source>Steadying</source>
        <translation>安定化中</translation>
    </message>
</context>
<context>
    <name>gouache::ShapeTool</name>
    <message>
        <source>Gradient</source>
        <translation>グラデ</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>なげなわ</translation>
    </message>
    <message>
        <source>Select Subject</source>
        <translation>被写体を選択</translation>
    </message>
    <message>
        <source>Select Eye</source>
        <translation>目を選択</translation>
    </message>
</context>
<context>
    <name>gouache::ShortcutsDialog</name>
    <message>
        <source>&quot;%1&quot; had these keys, and now has none.</source>
        <translation>このキーは「%1」に割り当てられていましたが、解除されました。</translation>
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
        <translation>サイズ</translation>
    </message>
    <message>
        <source>The size of the picture. The look is the same at any size.</source>
        <translation>画像のサイズです。どのサイズでもルックは変わりません。</translation>
    </message>
    <message>
        <source>Long edge</source>
        <translation>長辺</translation>
    </message>
    <message>
        <source>The long edge, in pixels</source>
        <translation>長辺 (ピクセル)</translation>
    </message>
    <message>
        <source>Long edge on paper</source>
        <translation>紙の上の長辺</translation>
    </message>
    <message>
        <source>The long edge on paper</source>
        <translation>紙の上での長辺の長さ</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>解像度</translation>
    </message>
    <message>
        <source>Pixels to the inch on paper, which is written into the file</source>
        <translation>紙の上の 1 インチあたりのピクセル数で、ファイルに書き込まれます</translation>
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
        <translation>写真と同じ</translation>
    </message>
    <message>
        <source>In pixels</source>
        <translation>ピクセルで指定</translation>
    </message>
    <message>
        <source>In centimetres</source>
        <translation>センチメートルで指定</translation>
    </message>
    <message>
        <source>Same as the clip</source>
        <translation>クリップと同じ</translation>
    </message>
</context>
<context>
    <name>gouache::StageList</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>ステージ</translation>
    </message>
    <message>
        <source>Stages apply from top to bottom. Drag one to move it, untick it to switch it off, or click its area to paint that.</source>
        <translation>ステージは上から順に適用されます。ドラッグで移動、チェックを外すと無効になり、エリアをクリックするとそこを塗れます。</translation>
    </message>
    <message>
        <source>Bypass Stage</source>
        <translation>ステージをスキップ</translation>
    </message>
    <message>
        <source>Move Stage</source>
        <translation>ステージを移動</translation>
    </message>
</context>
<context>
    <name>gouache::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop this task. No partial file is left.</source>
        <translation>この処理を中止します。書きかけのファイルは残りません。</translation>
    </message>
    <message>
        <source>%1 (%2 left)</source>
        <translation>%1 (残り %2)</translation>
    </message>
    <message>
        <source>%1 × %2   %3-bit   %4</source>
        <translation>%1 × %2   %3 ビット   %4</translation>
    </message>
</context>
<context>
    <name>gouache::TimelinePanel</name>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>ステップなし</translation>
    </message>
</context>
<context>
    <name>gouache::TonePicker</name>
    <message>
        <source>Pick Tone</source>
        <translation>明るさを取得</translation>
    </message>
</context>
<context>
    <name>gouache::ToolBox</name>
    <message>
        <source>Drag from where the mask is full to where it ends.</source>
        <translation>マスクが最大の位置から、終わる位置までドラッグしてください。</translation>
    </message>
    <message>
        <source>Drag from the centre to where the mask ends.</source>
        <translation>中心から、マスクが終わる位置までドラッグしてください。</translation>
    </message>
    <message>
        <source>Draw around an area to add it to the mask.</source>
        <translation>範囲を囲むと、マスクに追加されます。</translation>
    </message>
    <message>
        <source>Drag a rough box around the subject to add it to the mask.</source>
        <translation>被写体を大まかな枠で囲むと、マスクに追加されます。</translation>
    </message>
    <message>
        <source>Scribble over the subject to add it to the mask.</source>
        <translation>被写体の上をなぞると、マスクに追加されます。</translation>
    </message>
    <message>
        <source>Point at a pixel to see the outline of the pixels that it averages.</source>
        <translation>ピクセルを指すと、平均に使われるピクセルの輪郭が表示されます。</translation>
    </message>
    <message>
        <source>Click the tone in the photo that should keep the most detail.</source>
        <translation>最も細部を残したい明るさを、写真上でクリックしてください。</translation>
    </message>
    <message>
        <source>%1 Brush</source>
        <translation>%1ブラシ</translation>
    </message>
    <message>
        <source>Click an eye that was not found, such as a pet&apos;s.</source>
        <translation>ペットの目など、見つからなかった目をクリックします。</translation>
    </message>
    <message>
        <source>Paint where the stages of this area should show.</source>
        <translation>このエリアのステージを表示する所を塗ります。</translation>
    </message>
    <message>
        <source>This area is still being found; paint it in a moment.</source>
        <translation>このエリアを検出中です。少し待ってから塗ってください。</translation>
    </message>
    <message>
        <source>Drag to crop. To straighten, hold Ctrl and drag along the horizon.</source>
        <translation>ドラッグで切り抜きます。傾きを直すには Ctrl を押しながら水平線に沿ってドラッグします。</translation>
    </message>
    <message>
        <source>Click a colour to paint with.</source>
        <translation>塗りたい色をクリックします。</translation>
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
        <translation>ブラシの色</translation>
    </message>
</context>
</TS>
