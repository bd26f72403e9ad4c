site =
    .title = { $page } · editscope
    .menu = 实验室
    .go-to = 前往
    .home = 首页
    .lessons = 课文
    .share = 分享
    .use-light = 使用浅色主题
    .use-dark = 使用深色主题
    .too-long = 输入太长，链接放不下。
    .save = 保存为文件
    .may-be-cut-off = 这个链接的末尾没有步号，可能已被截断。请检查字符串是否完整。
error-empty-link = 这个地址不含输入，因为当时输入太长，链接放不下。请向对方索取场景文件。
about =
    .name = 关于本实验室
    .lesson = 阅读课文
    .more = 更多
lessons =
    .next = 下一课：
    .over = 这是最后一课。
    .experiments = 亲手给这些算法计时。
door =
    .title = 两个单词相差多远？
    .what = 把一个单词变成另一个，最少要插入、删除或替换多少个字母，这个数就是它们的**编辑距离**。
    .try = 这张表能把它算出来。输入你自己的两个词，看它随之变化。
    .from = 从单词 A
    .to = 到单词 B
    .ways = 接下来
    .learn = 开始学习
    .learn-more = 几篇短课文，从第一张表讲到三篇研究论文。
    .step = 单步执行算法 1
    .step-more = 一个单词少了一个字母。不必重新填表，修复它就行。
    .slide = 放进幻灯片
    .slide-more = 任何视图都可以，用你自己的例子，无需联网。
    .labs = 全部实验室
    .answer =
        { $edits ->
            [0] 两个单词相同，不需要任何编辑。
            [1] **1 次编辑**就能把{ QUOTE($a) }变成{ QUOTE($b) }。
           *[other] **{ $edits } 次编辑**把{ QUOTE($a) }变成{ QUOTE($b) }，再少就不行了。
        }
    .again = 观看编辑过程
    .longer = 你的字符串太长，无法在这里显示，已保留给各个实验。在这里输入的单词会替换它们；按“后退”可以找回。
