import { z } from 'zod';
import type { Template } from '../letter.ts';

const invitationData = z.object({
  kind: z.enum(['admin', 'owner', 'member', 'customer']),
  email: z.string(),
  business_name: z.string().nullable(),
  admin_role: z.enum(['Admin', 'Moderator', 'Editor']).nullable(),
  roles: z.array(z.object({ vi: z.string(), en: z.string() })),
});

const ADMIN_ROLES_VI = {
  Admin: 'Quản trị viên',
  Moderator: 'Kiểm duyệt viên',
  Editor: 'Biên tập viên',
};

const invitation: Template = ({ locale, data, token }) => {
  const { kind, email, business_name: business, admin_role, roles } = invitationData.parse(data);
  const roleNames = roles.map((role) => role[locale]).join(', ');
  const [subject, body] = {
    vi: {
      admin: [
        'Lời mời tham gia ban quản trị Tiệm',
        `Bạn được mời tham gia ban quản trị Tiệm với vai trò ${admin_role && ADMIN_ROLES_VI[admin_role]}.`,
      ],
      owner: [
        `Nhận quyền chủ tiệm ${business}`,
        `${business} đã có trang trên Tiệm, và bạn được mời làm chủ tiệm.`,
      ],
      member: [
        `Lời mời làm việc tại ${business}`,
        `${business} mời bạn tham gia đội ngũ trên Tiệm với vai trò: ${roleNames}.`,
      ],
      customer: [
        `Liên kết tài khoản với ${business}`,
        `${business} mời bạn liên kết tài khoản Tiệm với hồ sơ khách hàng của bạn tại tiệm.`,
      ],
    } as const,
    en: {
      admin: [
        "An invitation to Tiệm's platform team",
        `You are invited to join Tiệm's platform team, with the role ${admin_role}.`,
      ],
      owner: [
        `Take ownership of ${business}`,
        `${business} now has a page on Tiệm, and you are invited to be its owner.`,
      ],
      member: [
        `An invitation to work at ${business}`,
        `${business} invites you to join its team on Tiệm as: ${roleNames}.`,
      ],
      customer: [
        `Link your account to ${business}`,
        `${business} invites you to link your Tiệm account to your customer record there.`,
      ],
    } as const,
  }[locale][kind];

  return {
    subject,
    paragraphs: [body],
    // In the fragment, the token reaches no server's access log.
    action: {
      label: { vi: 'Xem lời mời', en: 'View the invitation' }[locale],
      path: `/invitation#${token}`,
    },
    footnote: {
      vi: `Liên kết dùng được một lần trong 7 ngày, với tài khoản ${email}. Nếu bạn không chờ lời mời này, hãy bỏ qua thư.`,
      en: `The link works once, within 7 days, for the account ${email}. If you did not expect it, ignore this mail.`,
    }[locale],
  };
};

const offerData = z.object({ business_name: z.string(), slug: z.string() });

const ownershipOffer: Template = ({ locale, data }) => {
  const { business_name: business, slug } = offerData.parse(data);
  const path = `/w/${slug}`;
  return {
    vi: {
      subject: `Đề nghị chuyển giao ${business} cho bạn`,
      paragraphs: [
        `Chủ tiệm ${business} muốn chuyển giao tiệm cho bạn.`,
        'Bạn có 7 ngày để nhận hoặc từ chối. Mọi thứ giữ nguyên cho đến khi bạn đồng ý.',
      ],
      action: { label: 'Xem đề nghị', path },
    },
    en: {
      subject: `You are offered ${business}`,
      paragraphs: [
        `The owner of ${business} wants to hand the business over to you.`,
        'You have 7 days to accept or decline. Nothing changes until you accept.',
      ],
      action: { label: 'View the offer', path },
    },
  }[locale];
};

const passwordData = z.object({ email: z.string(), is_first: z.boolean() });

const passwordChanged: Template = ({ locale, data }) => {
  const { email, is_first } = passwordData.parse(data);
  const path = '/forgot-password';
  return {
    vi: {
      subject: `Mật khẩu Tiệm của bạn đã được ${is_first ? 'đặt' : 'đổi'}`,
      paragraphs: [
        `Tài khoản ${email} vừa có mật khẩu mới, và đã được đăng xuất khỏi các thiết bị khác.`,
        'Nếu đó là bạn, bạn không cần làm gì thêm. Nếu không phải, hãy đặt lại mật khẩu ngay.',
      ],
      action: { label: 'Đặt lại mật khẩu', path },
    },
    en: {
      subject: `Your Tiệm password was ${is_first ? 'set' : 'changed'}`,
      paragraphs: [
        `The account ${email} has a new password, and was signed out on its other devices.`,
        'If that was you, there is nothing more to do. If not, reset the password now.',
      ],
      action: { label: 'Reset my password', path },
    },
  }[locale];
};

const supportData = offerData.extend({
  admin_name: z.string().nullable(),
  reason: z.string(),
  ends_at: z.coerce.date(),
  time_zone: z.string(),
});

const supportSession: Template = ({ locale, data }) => {
  const { business_name: business, slug, admin_name, reason, ...session } = supportData.parse(data);
  const until = session.ends_at.toLocaleString('en-GB', {
    timeZone: session.time_zone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const who = admin_name ? ` (${admin_name})` : '';
  const path = `/w/${slug}/support-sessions`;
  return {
    vi: {
      subject: `Bộ phận hỗ trợ của Tiệm đang làm việc trong ${business}`,
      paragraphs: [
        `Một quản trị viên của Tiệm${who} vừa mở phiên hỗ trợ, và có thể xem, sửa sổ sách của tiệm đến ${until}.`,
        `Lý do: ${reason}`,
        'Mọi thay đổi đều được ghi vào nhật ký của tiệm. Bạn có thể kết thúc phiên này bất cứ lúc nào.',
      ],
      action: { label: 'Xem hoặc kết thúc phiên', path },
    },
    en: {
      subject: `Tiệm's support is working in ${business}`,
      paragraphs: [
        `An Admin of Tiệm${who} has opened a support session, and can see and change your records until ${until}.`,
        `Their reason: ${reason}`,
        'Every change goes into your audit log. You can end the session at any time.',
      ],
      action: { label: 'See or end the session', path },
    },
  }[locale];
};

export const coreTemplates = {
  invitation,
  ownership_offer: ownershipOffer,
  password_changed: passwordChanged,
  support_session: supportSession,
};
