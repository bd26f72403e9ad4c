theorem-2 = 定理 2
theorem-2-about = 一次编辑能使距离产生多少种不同的变化？
    .watch = 看每增加一个符号对，数轴上的值就翻一番。
    .paper = 定理 2 出自 Heikki Hyyrö、Kazuyuki Narisawa 和 Shunsuke Inenaga，“Dynamic Edit Distance Table under a General Weighted Cost Function”，SOFSEM 2010。他们给出了代价，略去了证明。各集合对应的字符串是我们构造的。
theorem-2-headline = 定理 2：在同一个代价函数下，各 *Ch* 表可以有 Ω(2^m^) 种不同的值。
    .stepped = 定理 2：使用加权代价时，变化量 *Ch* 可以取指数多种值。
theorem-2-grain =
    .line = 一步
    .column = 翻倍
theorem-2-chapter =
    .one = 一个集合
    .all = 所有集合
    .why = 意义何在
term-theorem-2-pair = A 的一个符号与 B 中编号相同的符号，例如 a₃ 和 b₃。两者之间的替换代价很小。
term-theorem-2-kim-park = Kim 和 Park 的算法在这样的编辑之后更新表，而不必重填。它需要单位代价。
theorem-2-code =
    .change = *Ch* 是变化量 *D*′ − *D*
    .bands = 单位代价下它有三个条带
    .costs = 设置逐个翻倍的代价
    .strings = 由集合 *S* 构造 *A* 和 *B*
    .before = > *D* ← 它们的距离
    .after = > *D*′ ← 去掉 *B* 的第一个符号后的距离
    .subtract = > *Ch* ← *D*′ − *D*
    .count = **for each** *S*，都这样做
    .different = 任何两个集合的 *Ch* 都不同
    .moral = 所以要找的条带太多

theorem-2-set = {"{"}{ JOIN($members, by: ", ") }{"}"}
theorem-2-whole = [*Ch*](term:ch) 的最后一个单元格是 *D*′ − *D* = { $after } − { $before } = { $ch }。在同样的代价下，每个子集 *S* 都给它一个不同的值。
theorem-2-change = 把 *A* = { QUOTE($a) }变成 *B* = { QUOTE($b) }的代价是 *D* = { $before }。*B* 去掉第一个符号后，代价是 *D*′ = { $after }。**变化量**是 *Ch* = *D*′ − *D* = { $ch }。表 *Ch* 的最后一个单元格存放它，其他单元格存放较短[前缀](term:prefix)的变化量。
theorem-2-bands = 只要每次编辑的代价都是 1，[*Ch*](term:ch) 就只能取 −1、0 和 1，分成三个条带。[Kim–Park 算法](term:theorem-2-kim-park)之所以快，是因为它事先知道这些值，只需沿着它们之间的两条分界线走。换成其他代价还行得通吗？
theorem-2-prices = 取 *m* = { $m } 个低代价的**符号对**：把 *a*~1~ 变成 *b*~1~ 的代价是 1，其后每一对的代价都翻倍。其他替换的代价都是 { $dear }；[空位](term:gap)的代价是 { $gap }，使得多用一个空位绝不划算。从现在起，只有字符串会变。
theorem-2-strings = 从这些[符号对](term:theorem-2-pair)中选一个集合，这里 *S* = { $set }。字符串 *A* 由它们的 *a* 组成。字符串 *B* 由它们的 *b* 组成，最后再加上不属于任何符号对的 *b*~{ $last }~。这样，*B* 去掉一个符号后与 *A* 等长。
theorem-2-before = 从 *A* 到 *B* 的最优做法用到 *S* 中的每个[符号对](term:theorem-2-pair)，代价共 { $mask }，再插入 *b*~{ $last }~。所以 *D* = { $mask } + { $gap } = { $before }：它取决于选了**哪些**符号对。
theorem-2-after = 去掉第一个符号后，*B* 向左移，没有一个 *a* 对着自己的 *b*。用[空位](term:gap)来补救并不划算。所以 *D*′ = { $size } × { $dear } = { $after }：它只取决于选了**多少个**符号对。
theorem-2-subtract = 所以 [*Ch*](term:ch) 的最后一个单元格是 *D*′ − *D* = { $after } − { $before } = **{ $ch }**。指针在数轴上标出了它。其他集合会落在哪里？
theorem-2-count =
    .this = 二进制数 { $bits } 选出 *S* = { $set }，*Ch* = { $after } − { $before } = **{ $ch }**。
    .first = 用二进制计数来试遍每个集合：最后一位表示是否包含第 1 对，它前面一位表示第 2 对，依此类推。{ $this }
    .next = { $this }至此有 { COUNT($found) } 种不同的值。
    .doubled = { $this }前 { $pairs } 对已给出 { COUNT($found) } 种不同的值。下一对可以加入已有的每个集合，也可以单独成为集合：个数翻倍再加一。
    .last = { $this }这是 { $m } 个符号对的最后一个集合，{ COUNT($found) } 个值各不相同。
    .cut = { $this }前 { $pairs } 对已给出 { COUNT($found) } 种不同的值。演示数到这里为止，没有数完全部 { COUNT($total) } 个集合。
theorem-2-different = 没有重复的值。大小相同的集合 *D*′ 相同而 *D* 不同，因为从 1、2、4、… 中选出的任何两个集合，和都不相同。这个和小于 { $dear }，所以每种大小在数轴上各占一段。总共是 2^{ $m }^ − 1 = **{ COUNT($total) }** 种。
theorem-2-moral = [Kim–Park 方法](term:theorem-2-kim-park)从不构造 *Ch*，所以必须事先知道它可能的取值。这里 2^m^ − 1 = **{ COUNT($total) }** 种值中的任何一种都可能出现，它也许得逐一检查。算法 1 则改为追踪改变了的单元格。

theorem-2-not-yet = 后面的步骤会填写这里。
theorem-2-cost =
    .none = 把空变成空不算编辑。
    .gap = δ({ $from }, { $to }) = { $cost }：每次插入和删除都是一个空位，代价大到任何路径多用空位都得不到好处。
    .cheap = δ({ $from }, { $to }) = { $cost }：它独有的一个 2 的幂，所以这些代价之和就是 S 的二进制表示。
    .dear = δ({ $from }, { $to }) = { $cost }：比所有低代价符号对加起来还大。

theorem-2-tool =
    .member = { $i } 属于 S
    .run = 全部运行
    .run-hint = 计算每个子集的表，m 至多为 { $most }
    .running = 正在计算每个子集的表，直到 m = { $m }
    .step = 单步执行算法 1
    .one = 一个子集，逐步演示
    .every = 所有子集及其增长

theorem-2-legend =
    .current = 最后一个单元格
    .read = *S* 中的低代价符号对
    .stretch = 同样大小的集合所占的一段
    .path = 一个最优比对
    .here = 它的值
theorem-2-costs = 代价 δ
    .gap = *gap*
    .note = *gap* = { $gap }
theorem-2-outline = 提纲
theorem-2-work = 算法 1 重算 { dynamic-of-new-table }
theorem-2-argument =
    .why = [空位](term:gap)的代价大到多用一个绝不划算。所以 *D* 是一个空位加上 *S* 中各低代价符号对的代价，后者之和就是 *S* 的二进制表示。去掉第一个 *b* 后，没有一个 *a* 对着自己的 *b*，*S* 的每个元素给 *D*′ 贡献 2^m^。由两者之差可以还原 *S*，所以全部 { COUNT($total) } 个子集的值各不相同。
    .many = 一张表只含其中少数几个值：这张表总共有 { $distinct } 种。但出现哪些值由字符串决定，所以像 [Kim–Park](term:theorem-2-kim-park) 那样沿分界线走，可能得寻找指数多条分界线。
theorem-2-alignments = 代价与最优比对
    .pairs = 符号对
    .cost = 代价
    .before = 编辑前
    .after = 编辑后
    .unit = 每次插入、删除和替换的代价都是 1。
    .others = 其他替换：{ $dear }。插入或删除：{ $gap }。
    .description = A 是 { JOIN($a, by: " ") }，B 是 { JOIN($b, by: " ") }。
    .description-costs = { $m } 个低代价符号对的代价依次是 1、2、4 等等。
    .description-before = 编辑前，各列的代价是 { JOIN($costs, by: " + ") } = { $total }。
    .description-after = 编辑后，各列的代价是 { JOIN($costs, by: " + ") } = { $total }。
theorem-2-bits = *Ch* 的最后一格拼出 *S*
    .description = S 的二进制表示是 { $chosen }。Ch 的最后一个单元格是 { $ch }，由此得到 { $binary }。
    .sum = *Ch* = **{ $ch }**，所以 |*S*|·2^m^ − *gap* − *Ch* = { $mask }
    .members = *i* 属于 *S*
    .binary = 二进制
theorem-2-values = *Ch* 最后一格的取值
    .found = { COUNT($distinct) } 种，来自 { COUNT($done) } / { COUNT($total) } 个子集
    .counted = { COUNT($distinct) } 种，来自 { COUNT($done) } / { COUNT($total) } 个集合
    .total = **{ COUNT($total) }** 种值
    .too-many = 子集太多，无法运行：请选择不超过 { $most } 的 m
    .unrun = 请按“全部运行”
    .unrun-still = 尚未运行
    .description = 数轴：{ $note }。
    .unit = 每个可能的取值画一个点
    .unit-row = 单位代价
    .all = 这组代价
    .pair = 加入第 { $k } 对
    .new = 新增 { COUNT($count) } 个
    .size = { $size } 元集合
theorem-2-growth = *Ch* 中不同值的个数
    .note = 对数刻度
    .description = 2 的 m 次方远远超过完整字符串那张表的 m + 2，以及单位代价的 3。已数出：{ JOIN($points, by: "，") }。
    .point = m = { $m } 时为 { $distinct }
    .no-point = 还没有
    .all = 所有子集：2^m^ − 1
    .full = 完整字符串：*m* + 2
    .unit = 单位代价：3
    .counted = 由“全部运行”数出

theorem-2-ask-before = 各符号对的代价依次是 1、2、4 等等，插入的代价是 { $gap }。*S* = { $set } 时，从 *A* 到 *B* 的距离 *D* 是多少？
    .topic = 编辑前的距离
    .hint = 每个 *a* 变成自己的 *b*。之后 *B* 还多出一个符号。
    .solution = 各符号对的代价是 { JOIN($costs, by: " + ") }，插入是 { $gap }，所以 *D* = { $before }。
    .no-gap = 这只是各符号对的代价。还必须插入 *B* 的最后一个符号。
    .other = 各符号对的代价依次是 1、2、4、…。把 *S* 中的那些加起来，再加一次插入。
theorem-2-ask-after = 低代价符号对以外的替换，代价都是 { $dear }。*S* = { $set } 时，*B* 去掉第一个符号后的 *D*′ 是多少？
    .topic = 编辑后的距离
    .hint = 现在 *A* 和 *B* 一样长。每个 *a* 对着哪个 *b*？
    .solution = 没有一个 *a* 对着自己的 *b*，所以 *D*′ = { $size } × { $dear } = { $after }。
    .cheap = 低代价符号对不再对齐了：*B* 已向左移了一位。
    .other = 不需要空位，而每个 *a* 对着的都不是自己的 *b*。
theorem-2-ask-change = *S* = { $set } 时，*D* = { $before }，*D*′ = { $after }。*Ch* 的最后一个单元格是多少？
    .topic = *Ch* 的含义
    .hint = *Ch* 是变化量：新距离减去旧距离。
    .solution = *Ch* = *D*′ − *D* = { $after } − { $before } = { $ch }。
    .sign = 正负号反了。应当用新距离减去旧距离。
theorem-2-ask-count = 前 { $pairs } 对已给出 { $found } 种不同的值。再算上所有包含第 { $next } 对的集合，会有多少种？
    .topic = 个数为何呈指数增长
    .hint = 第 { $next } 对可以加入已有的每个集合，也可以单独成为集合。任何两个集合的值都不同。
    .solution = 原有的 { $found } 个集合，加入第 { $next } 对后的 { $found } 个，再加上这一对本身：共 { $total } 个。
    .alone = 就差一点：新的一对本身也是一个集合。

error-empty-subset = 必须至少包含 1 至 { $m } 中的一个数
