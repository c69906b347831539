#include "datasets/generator/skeletons.hpp"

#include <array>
#include <cctype>
#include <map>
#include <sstream>

namespace shapelang::datasets {
namespace {

/// Made-up pen paths. A point is two digits, x and y, on a grid nine tall; `~` starts a curved stroke.
const std::map<std::string_view, std::string_view>& skeletons() {
  static const std::map<std::string_view, std::string_view> table{
      {"0", "~301003061939595653503020"},
      {"1", "022029"},
      {"2", "~0210506235090969"},
      {"3", "~01306224 ~24676908"},
      {"4", "300666 4349"},
      {"5", "501004 ~0433664908"},
      {"6", "~50200509596535150606"},
      {"7", "006029"},
      {"8", "~300003665909065350300"},
      {"9", "~525000044452 525549"},
      {"A", "093069 1656"},
      {"B", "0009 ~00505414 ~14646909"},
      {"C", "~613000094968"},
      {"D", "0009 ~0040644909"},
      {"E", "50000959 0444"},
      {"F", "500009 0444"},
      {"H", "0009 5059 0454"},
      {"I", "0009"},
      {"L", "000959"},
      {"N", "09006960"},
      {"O", "~401003061949797673704030"},
      {"P", "0009 ~00605505"},
      {"R", "0009 ~00605404 1459"},
      {"S", "~51200003564908"},
      {"T", "0060 3039"},
      {"W", "0029436980"},
      {"X", "0069 6009"},
      {"Y", "003460 3439"},
      {"G", "~6130000949686665 3565"},
      {"J", "~5056491907"},
      {"K", "0009 500459"},
      {"M", "0900458089"},
      {"Q", "~401003061949797673704030 4689"},
      {"U", "~000619496660"},
      {"V", "003960"},
      {"Z", "00600969"},
      {"a", "~5120000859565150 5059"},
      {"b", "0009 ~0554591908"},
      {"c", "~613000094968"},
      {"d", "~5504095958 5059"},
      {"e", "~045450000958"},
      {"f", "~51302029 0444"},
      {"h", "0009 ~06245459"},
      {"i", "0409 0001"},
      {"l", "0009"},
      {"n", "0009 ~03205059"},
      {"o", "~401003061949797673704030"},
      {"p", "0009 ~0150550504"},
      {"r", "0009 ~042051"},
      {"s", "~51200003564908"},
      {"t", "~20282949 0343"},
      {"w", "0029436980"},
      {"x", "0069 6009"},
      {"y", "0035 6019"},
      {"+", "0484 4048"},
      {"-", "0484"},
      {"*", "4048 0286 8206"},
      {"×", "0088 8008"},
      {"/", "5009"},
      {"∥", "0009 3039"},
      {"%", "7009 ~1000022220100 ~6757597977670"},
      {"^", "063066"},
      {">", "007408"},
      {"<", "700478"},
      {"=", "0282 0686"},
      {"≠", "0383 0686 6029"},
      {"|", "0009"},
      {"!", "0006 0909"},
      {"(", "~30030639"},
      {")", "~00333609"},
      {";", "2121 ~252709"},
  };
  return table;
}

constexpr std::array kForeignSigns{
    "0191 3129 ~61676988",             // π
    "~021090 ~303619 6069",            // π
    "0090 2029 7079",                  // π
    "81801054198988",                  // Σ
    "8010541989",                      // Σ
    "7000440989",                      // Σ
    "0516394090",                      // √
    "05294090",                        // √
    "041429409091",                    // √
    "~4523030727456383876745",         // ∞
    "~5433030626536292957554",         // ∞
    "~81561803214689",                 // α
    "~91370702326798",                 // α
    "~09021040422454572816",           // β
    "~301003061939595653503020 0454",  // θ
    "~001069 3409",                    // λ
    "0009 ~0316465350 ~505676",        // μ
    "~903202074867633222",             // σ
    "~3202073767623222 4029",          // φ
    "40098940",                        // Δ
    "~0929260310506364464969",         // Ω
    "~21052845488571",                 // ω
    "~00223639293660",                 // γ
    "~51403036291908",                 // ∫
    "0494 629466",                     // →
    "0494 519457",                     // →
    "0494 320436",                     // ←
    "3039 033063",                     // ↑
    "0373 0575 519457",                // ⇒
    "0383 4046 0888",                  // ±
    "~0321435583 ~0725476987",         // ≈
    "~0623456794",                     // ~
    "003960 1454",                     // ∀
    "00606909 1464",                   // ∃
    "~601004051969 0454",              // ∈
    "3019 7059 0383 0686",             // #
    "~7912204006093865",               // &
    "~632326666366857111051969",       // @
    "~51210104565808 3039",            // $
    "~0210505335 3939",                // ?
    "30000939",                        // [
    "00303909",                        // ]
    "~30101404141939",                 // {
    "~00202434242909",                 // }
    "~4904003043 ~4350808449",         // ♡
    "194079038319",                    // ☆
    "037376",                          // ¬
    "4049 0989",                       // ⊥
    "~0902306269",                     // ∩
    "0006 0909",                       // !
};

Sketch along(std::string_view paths, float slip, Random& random) {
  Sketch sketch;
  std::istringstream words{std::string(paths)};
  for (std::string word; words >> word;) {
    const bool curved = word.front() == '~';
    Stroke stroke;
    for (std::size_t i = curved ? 1 : 0; i + 1 < word.size(); i += 2) {
      stroke.push_back(cv::Point2f(word[i] - '0', word[i + 1] - '0') / 9 + random.offset(slip));
    }
    sketch.push_back(smoothed(std::move(stroke), curved ? 2 : 0));
  }
  return wobbled(std::move(sketch), 0.015F, random);
}

}  // namespace

Sketch made_up_character(std::string_view character, Random& random) {
  auto found = skeletons().find(character);
  if (found == skeletons().end()) {  // A small letter that is written as its capital.
    const char capital = static_cast<char>(std::toupper(static_cast<unsigned char>(character.front())));
    found = skeletons().find({&capital, 1});
  }
  return along(found != skeletons().end() ? found->second : skeletons().at("|"), 0.012F, random);
}

std::optional<Sketch> made_up_continental_digit(std::string_view character, Random& random) {
  const auto one_of = [&](std::initializer_list<const char*> styles) {
    const char* paths = random.one_of(styles);
    return along(paths, random.between(0.02F, 0.045F), random);
  };
  if (character == "1")
    return one_of({"044049", "034039", "055049", "033039", "~042240 4049", "045039", "033039 0969"});
  if (character == "7") return one_of({"006029 1565", "01006039 2565", "005029 0454", "~01106050 5019 0555"});
  if (character != "9") return std::nullopt;
  return one_of({"~515000044451 ~5156491908", "~513000034452 ~52574909", "~52400002345352 ~52553909"});
}

Sketch made_up_foreign_sign(Random& random) {
  const char* paths = random.pick(kForeignSigns);
  return along(paths, random.between(0.015F, 0.055F), random);
}

}  // namespace shapelang::datasets
