error-unreadable-file = 无法读取。如果它是文件夹，请打开其中的文件。
error-unread-format =
    .packed = 是用 { $format } 压缩的。请先解压。
    .word = 是 Word 文档。请在 Word 中选择“另存为”，再选“纯文本”。
    .rtf = 是 RTF（富文本）。请保存为纯文本。在“文本编辑”中，选择“格式”，再选“制作纯文本”。
    .sequences = 是 { $format } 格式，无法读取。请在生成它的程序中保存或导出为 FASTA。
    .zip = 是 zip 压缩包或 Office 文件。请保存为纯文本或 CSV。
    .office = 是 Word、Excel 或其他 Office 文件。请保存为纯文本或 CSV。
    .pdf = 是 PDF。请把其中的文字复制到纯文本文件中。
error-bad-encoding =
    .utf-32 = 是 UTF-32 编码。请保存为 UTF-8。
    .utf-8 = 标记为 UTF-8，但字节 { $at } 不符合 UTF-8
    .utf-16 = 是 UTF-16 编码，但在一个字符的中间被截断了
    .named = 不是有效的 { $encoding }。请试试其他编码。
error-unknown-encoding = { QUOTE($label) }不是已知的编码。请给出“shift_jis”或“windows-1251”这样的标签。
error-bad-gzip = 是用 gzip 压缩的，但已损坏或被截断。请重新获取该文件。
error-file-too-large = 超过了 { COUNT($most) } { $things }的上限。请只用它的一部分。
    .unpacked = 解压后超过了 { COUNT($most) } 个字节的上限。请只用它的一部分。
error-not-text = 不是文本：其中含有值为零的字节。请保存为 UTF-8 文本。
file-things =
    .lines = 行文本
    .rows = 行
    .columns = 列
    .records = 条记录
    .parts = 个 gzip 分段
files-dismiss = 关闭

error-bad-json = 不是有效的 JSON
    .at = 第 { $line } 行第 { $column } 列不是有效的 JSON：{ $cause }
json-fault =
    .last-comma = 最后一项之后不能有逗号
    .comment = JSON 不支持注释
    .quotes = 文本要用半角双引号，而不是 { $found }
    .line-end = 缺少结束的引号，或文本中的换行符、制表符没有写成 \n 或 \t
    .space = 这是特殊的空格，例如不换行空格。请改用普通空格。
    .backslash = 文本中的反斜杠必须写两次
    .no-comma = { $found } 之前缺少逗号或冒号
    .bare-word = { QUOTE($found) } 两边要加双引号。只有 true、false 和 null 不用加。
    .other = { QUOTE($found) } 不能出现在这里
error-cut-off =
    .json = 被截断了：JSON 提前结束。请重新索取完整的内容。
    .link = 链接在这个字段处被截断了。请重新索取完整的链接。
    .record = 第 { $line } 行：记录{ QUOTE($name) }缺少{ QUOTE($end) }，可能已被截断
    .alignment = 第 { $line } 行：这个比对的末尾没有“//”，可能已被截断
error-repeated-field = 在链接中出现了两次

error-not-a-letter = 第 { $line } 行：{ QUOTE($found) }不是序列字母
error-no-sequence = 第 { $line } 行：记录{ QUOTE($name) }没有 { $section } 部分，所以不含序列
    .alignment = 第 { $line } 行：这个比对不含序列
error-wrong-length = 第 { $line } 行：记录{ QUOTE($name) }应有 { $stated } 个字母，实际有 { $found } 个，文件可能不完整
error-stray-line = 第 { $line } 行不属于任何记录。它上面的标题行可能已损坏或缺失。
    .title = 第 { $line } 行像是序列，但上方没有标题行。请为它加上标题行；如果它只是文件的标题，请以“#”开头。
    .fastq = 第 { $line } 行应以“@”开始一条 FASTQ 记录。文件可能已损坏。
    .pir = 第 { $line } 行应是对上面那条 PIR 记录的描述。文件可能已损坏。
    .alignment = 第 { $line } 行应先是名称，再是它的字母。文件可能已损坏或被截断。
error-uneven-record =
    .quality = 第 { $line } 行：记录{ QUOTE($name) }有 { COUNT($letters) } 个字母，但质量值字符的个数与之不符。文件可能已损坏或被截断。
    .structure = 第 { $line } 行：点括号结构有 { COUNT($signs) } 个字符，而碱基有 { COUNT($bases) } 个。文件可能已损坏或被截断。
    .alignment = 在这个比对中，{ QUOTE($first) }有 { COUNT($columns) } 列，而{ QUOTE($name) }有 { COUNT($found) } 列。文件可能已损坏或被截断。
error-repeated-name = 第 { $line } 行：这个比对中有两条记录都叫{ QUOTE($name) }。请给其中一条改名。
opened =
    .text = { $string } 是 { $name }：纯文本。
    .empty = { $string } 是 { $name }：空文件。
    .letters = { $string } 是 { $name }：{ $format } 格式，{ COUNT($length) } 个字母，已转为大写。
    .joined = { $string } 是 { $name }：一条 { COUNT($length) } 个字母的序列，已转为大写。
    .no-gaps = { $string } 是 { $name }：{ $format } 格式，{ COUNT($length) } 个字母，已转为大写并去掉空位。
    .line-feeds = { $string } 是 { $name }：纯文本，换行符已统一为 LF。
    .pasted = 粘贴的文本
    .pasted-source = 粘贴的文本
    .unit-costs = 示例的代价已改为单位代价。
doubt =
    .wrapped =
        { $count ->
            [1] { JOIN($strings) } 看起来是一条序列，但其中的换行符、空格和数字都被算作符号。
           *[other] { JOIN($strings, last: " 和 ") } 看起来各是一条序列，但其中的换行符、空格和数字都被算作符号。
        }
    .gaps = { JOIN($strings, last: " 和 ") } 中的空位符被算作符号。
    .only-line-ends = A 和 B 只有换行符不同。
    .line-ends = A 和 B 的换行方式不同，这会增大距离。
    .encoding = { JOIN($strings, last: " 和 ") } 不是 UTF-8，所以按 Windows-1252 读取。
    .named-encoding = 已按 { $encoding } 读取：{ JOIN($strings, last: " 和 ") }。
    .matrix = { $string } 看起来是矩阵。
    .unpriced = 矩阵没有给字符串中的任何符号定代价，所以不起作用。
    .case = 矩阵与字符串中有些符号相同但大小写不同，矩阵对这些符号不适用。
    .case-ignored = 矩阵与字符串中有些符号相同但大小写不同，所以现在忽略大小写。
other-reading =
    .plain = 按纯文本读取
    .join = 按一条序列读取
    .gaps = 去掉空位
    .line-ends = 忽略换行符的差异
    .encoding = 编码
    .sample = { $encoding }：{ $text }
    .length = 读取这 { COUNT($found) } 个字母
    .matrix = 用作矩阵
    .ignore-case = 忽略大小写
    .mind-case = 区分大小写
chooser = 选择记录
    .all = 共有 { COUNT($total) } 条记录。范围按字母从 1 数起，包含两端。
    .first = 共有 { COUNT($total) } 条记录，这里列出前 { COUNT($listed) } 条。范围按字母从 1 数起，包含两端。
    .record = { $string } 的记录
    .keep = （保持不变）
    .from = 从
    .to = 到
    .string-from = { $string } 的起点
    .string-to = { $string } 的终点
    .end = 末尾
    .compare = 比较
    .cancel = 取消
    .bad-range = { $string }：范围必须从前往后，且在 1 至 { COUNT($length) } 之内。

matrix-symbol = { QUOTE($symbol) }
matrix-cell = { $from }行（文件第 { $line } 行）、{ $to }列
error-no-matrix = 不含代价矩阵或打分矩阵。矩阵应先有一行列标签，随后每行以行标签开头。“原符号, 目标符号, 代价”形式的列表也可以。
    .labels = 只有数字。矩阵还需要符号，作为第一行和第一列的标签。
error-bad-label =
    .no-row = 文件第 { $line } 行：矩阵第 { $place } 行没有标签。空格请写成“ ”。
    .no-column = 文件第 { $line } 行：矩阵第 { $place } 列没有标签。空格请写成“ ”。
    .repeated-row = 文件第 { $line } 行：标签{ $label }重复，出现在矩阵第 { $first } 行和第 { $place } 行
    .repeated-column = 文件第 { $line } 行：标签{ $label }重复，出现在矩阵第 { $first } 列和第 { $place } 列
    .case = 行标签与列标签只有大小写不同，而同一侧也有两个标签只有大小写不同。请让行和列的写法一致。
    .not-a-row = { $from }行（文件第 { $line } 行）必须是一列，而不是一行
matrix-row-size = { $from }行（文件第 { $line } 行）有 { COUNT($found) } 个代价，而矩阵有 { COUNT($columns) } 列
error-uneven-row =
    .short = { matrix-row-size }：它在{ $to }列之前就结束了
    .long = { matrix-row-size }：第 { $place } 列没有标签
    .list = 第 { $line } 行应包含原符号、目标符号和一个代价。空符号请写成 ε，小数点请用“.”。
error-missing-score = 没有{ $from }对{ $to }的得分。打分矩阵必须包含每一对符号。
error-similarity-scores = 包含的是相似性得分，就像 BLOSUM 和 PAM 矩阵那样：相同符号的得分最高。代价正好相反：相同符号为 0，且从不为负。
error-bad-cell =
    .empty = { $cell }：单元格为空
    .text = { $cell }：{ QUOTE($text) }不是数
    .grouped = { $cell }：{ QUOTE($text) }既可能是小数，也可能带千位分隔符。请不要写千位分隔符；小数的写法请与其他单元格一致，或使用小数点。
    .cost = { $cell }：代价{ $cause }
    .score = { $cell }：得分{ $cause }
    .twice = { $cell }：文件第 { $first } 行为这一对符号给出了另一个代价
    .gap = { $cell }：所有空位的得分必须相同，但这个是 { $score }，而第一个是 { $first }
    .costs-only = { $cell }：“other”“duplicate”和“contract”属于代价矩阵，不属于打分矩阵
    .no-edit = { $cell }：这不是一次编辑，所以必须是 0 或“-”，不能是{ QUOTE($text) }
    .other = { $cell }：与其他符号的替换代价都相同，所以这里必须是“-”
opened-costs =
    .pasted = 粘贴的矩阵
    .unit = 已按 { $source } 设置代价：行是原符号，列是目标符号。未给出的代价为 1。
    .own = 已按 { $source } 设置代价：行是原符号，列是目标符号。未给出的代价以输入框为准。

assumed =
    .passed-over = 第 { $line } 行{ QUOTE($text) }不是数据的一部分，已略去。
    .positions = 数字（如第 { $line } 行中的）被视为位置编号，已略去。
    .odd-line = 第 { $line } 行{ QUOTE($text) }已去掉空格，按序列读取。
    .structure = 点括号结构已略去。
    .alignment = 该文件是一个比对，读取时去掉了空位。
    .length = 记录{ QUOTE($name) }声明有 { COUNT($stated) } 个字母，实际有 { COUNT($found) } 个。
    .unclosed = 记录{ QUOTE($name) }的末尾没有“//”，可能已被截断。
    .encoding = 它不是 UTF-8，所以按 Windows-1252 读取。如果符号显示不对，请保存为 UTF-8。
    .greek = 它不是 UTF-8。标签“å”已按希腊文编码读作 ε。如果指的是字母 å，请保存为 UTF-8。
    .colours = 已略去终端的颜色代码。
    .first-block = 有多个代码块，只读取了第一个。
    .remarks = { QUOTE($heading) }列被视为备注，已略去。
    .unheaded-remarks = 最后一列之后的文字被视为备注，已略去。
    .case = 列标签与行标签的大小写不同，已按行标签的写法读取。
    .not-totals = { QUOTE($label) }这一行已按一个符号的代价读取。如果它是合计，请将其删除。
    .row-labels = 它的各行没有标签，所以按相同顺序沿用了各列的标签。
    .triangle = 它是三角矩阵，所以每个数对两个方向都适用。
    .zeros = 它有一半全是零，已按零读取。如果本意是三角矩阵，请把那一半留空。
    .no-row = 它有{ $label }列，却没有相应的行。
    .one-way = 列表中的每个代价只适用于它自己的方向。
    .rounded = 较长的小数已舍入到 { $places } 位，使总和保持精确。
    .unit-gaps =
        { $tied ->
            [true] 它没有给出空位的代价，所以空位的代价为 1，而其中任何替换都不比一次删除加一次插入便宜。要给出空位的代价，请添加标签为 ε 的一行和一列。
           *[false] 它没有给出空位的代价，所以空位的代价为 1，而其中任何替换都不会被用到：一次删除加一次插入更便宜。要给出空位的代价，请添加标签为 ε 的一行和一列。
        }
    .cheap-gaps =
        { $tied ->
            [true] 其中任何替换都不比一次删除加一次插入便宜。
           *[false] 其中任何替换都不会被用到：一次删除加一次插入总是更便宜。
        }

settings = 代价矩阵与选项
    .units = 比较单位
    .grapheme = 字符
    .codepoint = 码位
    .word = 词
    .line = 行
    .separator = 分隔符
    .white-space = 空白
    .ignore-case = 忽略大小写
    .save = 保存场景
    .open = 打开场景或序列…
    .close = 关闭
settings-matrix = 行是原符号，列是目标符号，ε 表示空。请输入代价，或从电子表格粘贴带标签的矩阵。
    .open = 打开代价文件…
    .save = 把代价保存为 CSV
    .clear = 所有符号代价相同
    .too-many = 不同的符号超过 { $most } 种，太多，无法在这里编辑。
    .instead = 请打开代价文件，或粘贴矩阵：
    .paste = 在此粘贴矩阵
    .duplicate = 复制
    .contract = 收缩
    .cell =
        { $op ->
            [insert] 插入 { $symbol }
            [delete] 删除 { $symbol }
            [duplicate] 复制 { $symbol }
            [contract] 收缩 { $symbol }
           *[substitute] 把 { $symbol } 替换为 { $to }
        }
